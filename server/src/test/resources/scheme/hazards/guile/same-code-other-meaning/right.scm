(define-module (right) #:use-module (left) #:export (three four))
(define (unit n) 'right)
(define (three n) (list 'box (unit n) (* n n) (+ n 1 2) (- n 3 4) (max n 5) 1))
(define (four n) (list 'box (unit n) (* n n) (+ n 1 2) (- n 3 4) (max n 5) 3))
