(define (both x) (list x x))
(define (run) (both (max 1 2)))
