(define-library (lending)
  (export enrol! shelve! lend! take-back!
          print-receipt print-stock print-members print-overdue)
  (import (scheme base) (scheme write))
  (include "lending/records.scm" "lending/desk.scm" "lending/reports.scm"))
