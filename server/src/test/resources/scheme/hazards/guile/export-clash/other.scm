(define-module (other) #:export (shared))
(define (shared) 'other)
