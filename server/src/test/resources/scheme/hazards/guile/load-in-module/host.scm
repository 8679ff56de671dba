(define-module (host) #:export (api) #:declarative? #f)
(define (step n) (+ n 1))
(define (api n) (list (step n) (late n)))
(primitive-load "guest.scm")
