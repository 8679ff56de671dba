(define-module (imperial))
(define (unit) 'miles)
(define-public (miles n) (list (unit) n (1+ n) (* n 1000) (+ n 1 2 3) (- n 4 5 6) 1))
(define-public (miles2 n) (list (unit) n (1+ n) (* n 1000) (+ n 1 2 3) (- n 4 5 6) 2))
