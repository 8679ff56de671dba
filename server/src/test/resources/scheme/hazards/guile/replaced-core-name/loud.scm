(define-module (loud) #:replace (abs when))
(define (abs n) (display "!") n)
(define (when a b) (list a b))
