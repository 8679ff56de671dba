;; A generic takes over a procedure, and derives its name.
;; Nothing here can be learned.
(use-modules (oop goops))
(define (size x) 'plain)
(define (both x) (list (size x) (size 1)))
(define-generic size)
(define-method (size (x <string>)) 'text)
(write (both "a"))
