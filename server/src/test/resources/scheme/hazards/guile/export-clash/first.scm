(define-module (first) #:export (grow))
(define (grow n) (+ n 1))
