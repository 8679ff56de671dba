;; A method gives a standard procedure an effect.
;; Nothing here can be learned.
(use-modules (oop goops))
(define-method (+ (a <string>) (b <string>)) (display "!") (string-append a b))
(define (both x) (list x x))
(define (run a) (both (+ a a)))
(write (run "a"))
