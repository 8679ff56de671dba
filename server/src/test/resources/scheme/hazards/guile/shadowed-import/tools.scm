(define-module (tools) #:export (step twice))
(define (step n) (+ n 1))
(define (twice n) (step (step n)))
