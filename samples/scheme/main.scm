;;; A week at a small lending library. Run it with
;;;
;;;     guile -L . -x .sld main.scm

(import (scheme base) (lending))

(define ada (enrol! "Ada"))
(define brook (enrol! "Brook"))

(define atlas (shelve! "An Atlas of Tides" 2))
(define bread (shelve! "Bread at Home" 1))

(lend! atlas ada 1)
(lend! atlas brook 2)
(lend! bread brook 3)
(print-receipt bread brook 3)
(take-back! atlas ada 30)

(print-stock)
(print-members)
(print-overdue 25)
