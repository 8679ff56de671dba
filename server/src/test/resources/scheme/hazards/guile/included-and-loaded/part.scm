(define (half n) (/ n 2))
(define (small n) (list 'box (half n) (* n n) (+ n 1 2) (- n 3 4) (max n 5) 1))
(define (large n) (list 'box (half n) (* n n) (+ n 1 2) (- n 3 4) (max n 5) 2))
