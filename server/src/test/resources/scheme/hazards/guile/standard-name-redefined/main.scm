;; The loader redefines a standard procedure that the loaded file takes for pure.
;; Nothing here can be learned.
(define calls 0)
(define (abs n) (set! calls (+ calls 1)) n)
(load "sums.scm")
(write (list (total 1) calls))
