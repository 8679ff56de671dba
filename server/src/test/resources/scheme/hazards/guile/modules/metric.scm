(define-module (metric) #:export (km km2))
(define (unit) 'km)
(define (km n) (list (unit) n (1+ n) (* n 1000) (+ n 1 2 3) (- n 4 5 6) 1))
(define (km2 n) (list (unit) n (1+ n) (* n 1000) (+ n 1 2 3) (- n 4 5 6) 2))
