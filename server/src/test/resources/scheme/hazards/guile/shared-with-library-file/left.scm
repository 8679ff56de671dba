(define-module (left) #:use-module ((srfi srfi-1) #:select ((last . final))) #:export (one))
(define (one n) (list 'box (final (list n 1)) (* n n) (+ n 1 2) (- n 3 4) (max n 5) (min n 6) (abs n) 1))
