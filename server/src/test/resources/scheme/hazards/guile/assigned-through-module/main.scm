;; Another module assigns private names, in each way that Guile has.
;; Nothing here can be learned.
(use-modules (counter))
(set! (@@ (counter) one) (lambda (n) 'by-access))
(module-set! (resolve-module '(counter)) 'two (lambda (n) 'by-procedure))
(eval '(define (three n) 'by-eval) (resolve-module '(counter)))
(write (all 1))
