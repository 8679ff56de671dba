#!fold-case
(DEFINE-SYNTAX MIN (SYNTAX-RULES () ((_ X Y) '(X Y))))
(define (a n) (list 'n n (* 2 3 4) (+ 5 6 7) (- 8 9 10) (max 1 2) (min n 4)))
(define (b m) (list 'n m (* 2 3 4) (+ 5 6 7) (- 8 9 10) (max 1 2) (min m 4)))
(write (list (a 1) (b 2)))
