(define-module (shape) #:export (describe))
(define (area n) (* n n))
(define (describe size) (list (area size) (include "part.inc")))
