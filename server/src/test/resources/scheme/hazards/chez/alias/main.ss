;; An alias is a second name for the same variable, and assigns it.
;; Nothing here can be learned.
(define (step n) (+ n 1))
(define (run n) (step n))
(alias other step)
(set! other -)
(write (run 1))
