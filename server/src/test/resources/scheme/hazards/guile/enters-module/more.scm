(define-module (core))
(define (extra n) (helper (+ n 1)))
