(define (late n) (* n 2))
(define-public (extra n) (late n))
(set! step -)
