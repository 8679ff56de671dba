;; The top level is reached by name, and bound for a while.
;; Nothing here can be learned.
(define (one n) (+ n 1))
(define (two n) (+ n 2))
(define (all n) (list (one n) (two n)))
(set-top-level-value! (string->symbol "one") -)
(write (list (all 1) (fluid-let ([two list]) (all 2))))
