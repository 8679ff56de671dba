;; Inside braces, f(x) is a call and the operator comes second.
(load "infix.scm")
(define (small n) (list 'box n (* n n) (+ n 1 2) (- n 3 4) (max n 5) 1))
(define (large n) (list 'box n (* n n) (+ n 1 2) (- n 3 4) (max n 5) 2))
(define (twice n) (* 2 n))
(write (list (small 1) (large 2) (twice 1) (mixed 3)))
