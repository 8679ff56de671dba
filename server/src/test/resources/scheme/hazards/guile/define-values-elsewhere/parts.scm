(define (one n) (+ n 1))
(define (two n) (+ n 2))
(define (five n) (+ n 5))
(define (run n) (list (one n) (two n) (five n)))
