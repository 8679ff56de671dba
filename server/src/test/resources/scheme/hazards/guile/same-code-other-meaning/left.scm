(define-module (left) #:export (one two))
(define (unit n) 'left)
(define (one n) (list 'box (unit n) (* n n) (+ n 1 2) (- n 3 4) (max n 5) 1))
(define (two n) (list 'box (unit n) (* n n) (+ n 1 2) (- n 3 4) (max n 5) 2))
