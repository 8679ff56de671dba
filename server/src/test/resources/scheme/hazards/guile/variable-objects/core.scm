(define-module (core) #:export (api) #:declarative? #f)
(define (step n) (+ n 1))
(define (api n) (step n))
