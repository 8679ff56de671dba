(define (half n) (/ n 2))
(define (both x) (list x x))
(define (small n) (list 'box (half n) (* n n) (+ n 1 2) (- n 3 4) (both (display n)) 1))
(define (large n) (list 'box (half n) (* n n) (+ n 1 2) (- n 3 4) (both (display n)) 2))
