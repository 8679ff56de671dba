;; A head that is not defined in sight may be a macro, as these are.
(primitive-load "macros.txt")

(define (a n) (list (quoting (+ n 1 2 3 4 5 6 7 8 9 10 11 12)) (* n 1 2 3 4 5 6 7 8 9 10 11 12)))
(define (b m) (list (quoting (+ m 1 2 3 4 5 6 7 8 9 10 11 12)) (* m 1 2 3 4 5 6 7 8 9 10 11 12)))
(define (c k) (list (quoting (+ k 1 2 3 4 5 6 7 8 9 10 11 12)) (* k 1 2 3 4 5 6 7 8 9 10 11 12)))

(write (list (a 1) (b 2) (c 3)))
