(define-module (core) #:export (api) #:declarative? #f)
(define (one n) (* n 10))
(define (two n) (* n 20))
(define (api n) (list (one n) (two n)))
