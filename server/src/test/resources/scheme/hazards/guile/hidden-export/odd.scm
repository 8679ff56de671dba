(define-module (odd) #:export (two))
(export #{one}#)
(define (one n) (+ n 1))
(define (two n) (one n))
