;; One file is folded and the other is not, so the same text is not the same code.
(use-modules (srfi srfi-1))
(define (one n) (list 'box 'Up (* n n) (+ n 1 2) (- n 3 4) (max n 5) (min n 6) (abs n) 1))
(define (three n) (list 'box 'Up (* n n) (+ n 1 2) (- n 3 4) (max n 5) (min n 6) (abs n) 3))
(load "folded.scm")
(write (list (one 1) (two 2) (three 3)))
