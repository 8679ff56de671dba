;; Chez's own modules export into the scope around them.
;; Nothing here can be learned.
(define (step n) (- n))
(module (one) (define (step n) (+ n 1)) (define (one n) (step n)))
(module named (step) (define (step n) (* n 10)))
(define (two n) (import named) (step n))
(define (three n) (let () (import-only (only (rnrs) +)) (+ 1 2)))
(write (list (one 1) (two 2) (three 0) (step 3)))
