(define-module (bare) #:pure #:use-module ((guile) #:select (define list display)) #:export (run))
(define (both x) (list x x))
(define (noisy x) (display "!") x)
(define (run port) (list (both (display port)) (noisy 1)))
