;; A file that is included as an expression names a parameter.
;; Nothing here can be learned.
(define (area n) (* n n))
(define (describe size) (list (area size) (include "part.scm")))
(write (describe 2))
