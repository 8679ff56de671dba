(define (twice n) (+ n n))
(define (never n) 0)
(define (total n) (list (twice (abs n)) (never (abs n))))
