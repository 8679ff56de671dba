(define-module (right) #:export (twice))
(define (step n) (* n 10))
(include "common.scm")
