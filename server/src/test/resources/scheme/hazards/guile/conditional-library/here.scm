(define (step n) (+ n 1))
(define (one n) (step n))
