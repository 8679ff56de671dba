;;; What the library keeps track of. Days count from the day it opened.

(define-record-type book
  (make-book title copies)
  book?
  (title book-title)
  (copies book-copies set-book-copies!))

(define-record-type member-card
  (make-member name fines)
  member?
  (name member-name)
  (fines member-fines set-member-fines!))

(define-record-type loan
  (make-loan book member due)
  loan?
  (book loan-book)
  (member loan-member)
  (due loan-due))

(define books '())
(define members '())
(define loans '())
