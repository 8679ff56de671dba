;; A file that is included in a body sees the locals around it, and defines more.
;; Nothing here can be learned.
(define (scale n) (* n 100))
(define (report size)
  (include "body.scm")
  (list (scale size) extra))
(write (list (report 2) (scale 1)))
