;; What is added to the library file must go above its end marker.
(load "common.ss")
(load "more.ss")
(define (one n) (list 'box n (* n n) (+ n 1 2) (- n 3 4) (max n 5) (min n 6) (abs n) 1))
(define (three n) (list 'box n (* n n) (+ n 1 2) (- n 3 4) (max n 5) (min n 6) (abs n) 3))
(write (list (one 1) (two 2) (three 3)))
