(define-module (late) #:export (slow))
(define (hidden n) (* n 3))
(define (slow n) (hidden n))
