;; A module's own definition hides an import, from that point on.
;; Nothing here can be learned.
(use-modules (tools))
(define before (step 1))
(define (small n) (list 'box (step n) (* n n) (+ n 1 2) (- n 3 4) (max n 5) 1))
(define (large n) (list 'box (step n) (* n n) (+ n 1 2) (- n 3 4) (max n 5) 2))
(define (step n) 'mine)
(write (list before (small 1) (large 2) (twice 3)))
