(define-module (right) #:use-module ((srfi srfi-1) #:select ((first . final))) #:export (two))
(define (two n) (list 'box (final (list n 1)) (* n n) (+ n 1 2) (- n 3 4) (max n 5) (min n 6) (abs n) 2))
