(define-module (tools) #:export (double (thrice . triple)))
(define (double n) (* 2 n))
(define (thrice n) (+ n (double n)))
