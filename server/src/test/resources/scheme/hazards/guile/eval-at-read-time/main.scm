;; The reader evaluates, and the expander calls a procedure.
;; Nothing here can be learned.
(define (area n) (* n n))
(define (side n) (+ n 1))
(define-syntax at-expansion (lambda (form) (side 2)))
(fluid-set! read-eval? #t)
(write (list (area 1) (side 1) (at-expansion)))
(write #.(area 3))
