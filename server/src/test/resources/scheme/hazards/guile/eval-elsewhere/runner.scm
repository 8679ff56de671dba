(define-module (runner) #:export (run))
(define (run code) (eval code (interaction-environment)))
