(define-module (left) #:use-module (right) #:export (one))
(define (one n) (list 'box n (* n n) (+ n 1 2) (- n 3 4) (max n 5) (min n 6) (abs n) 1))
(define (other n) (list 'box n (* n n) (+ n 1 2) (- n 3 4) (max n 5) (min n 6) (abs n) 4))
