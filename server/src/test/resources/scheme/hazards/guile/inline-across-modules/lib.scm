(define-module (lib) #:export (api top))
(define (helper n) (* n 10))
(define (api n) (+ 1 (helper n)))
(define (top n) (max n 5))
