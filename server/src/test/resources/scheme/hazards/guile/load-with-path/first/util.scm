(define (step n) (- n 1))
(define (run n) (step n))
