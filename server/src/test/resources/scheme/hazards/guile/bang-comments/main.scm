;; To Guile, #! opens a comment anywhere, whatever word follows it.
#!eof is no end marker here, and this is no code:
(define (gone n) (list 'box n (* n n) (+ n 1 2) (- n 3 4) (max n 5) 0)) :-)
!#
(define (small n) (list 'box n (* n n) (+ n 1 2) (- n 3 4) (max n 5) 1))
(define (large n) (list 'box n (* n n) (+ n 1 2) (- n 3 4) (max n 5) 2))
(define (noted n) (list n #!n (small 1) "!# (+ n 1)))
(write (list (small 1) (large 2) (noted 3)))
