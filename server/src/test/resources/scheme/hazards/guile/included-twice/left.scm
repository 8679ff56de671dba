(define-module (left) #:export (twice))
(define (step n) (+ n 1))
(include "common.scm")
