(define-module (vault) #:export (all))
(define (one n) (+ n 1))
(define (two n) (+ n 2))
(define (all n) (list (one n) (two n)))
