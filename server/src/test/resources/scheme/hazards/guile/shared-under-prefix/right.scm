(define-module (right) #:use-module ((left) #:prefix l:) #:export (two three))
(define (unit n) 'right)
(define (two n) (list 'box (l:unit n) (* n n) (+ n 1 2) (- n 3 4) (max n 5) (min n 6) (abs n) 2))
(define (three n) (list 'box (unit n) (* n n) (+ n 1 2) (- n 3 4) (max n 5) (min n 6) (abs n) 3))
