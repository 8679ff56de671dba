(define-module (core) #:export (api))
(define (helper n) (* n 10))
(define (api n) (helper n))
