(define-module (back) #:export (inner second))
(define (inner n) (+ n 1))
(define (second n) (* (inner n) 2))
