(define (next n) (+ n 1))
(define (run size) (square (next size)))
