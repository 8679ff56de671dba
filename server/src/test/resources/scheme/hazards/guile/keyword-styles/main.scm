;; With these options, a name that starts or ends with a colon reads as a keyword.
;; rename-to: :size size:
(use-modules (srfi srfi-88))
(define (small n) (list 'box n (* n n) (+ n 1 2) (- n 3 4) (max n 5) 1))
(define (large n) (list 'box n (* n n) (+ n 1 2) (- n 3 4) (max n 5) 2))
(define (options size) (list width: size))
(write (list (small 1) (large 2) (options 3)))
