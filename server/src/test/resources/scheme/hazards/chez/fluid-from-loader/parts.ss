(define (two n) (+ n 2))
(define (all n) (list (two n) (+ 5 2)))
