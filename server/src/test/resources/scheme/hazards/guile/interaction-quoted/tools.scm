(define-module (tools) #:export (step))
(define (step n) (+ n 1))
