;; A space that does not break is a letter to Guile.
(define (small n) (list 'box (* n n) (+ n 1 2) (- n 3 4) (max n 5) 1))
(define (large n) (list 'box (* n n) (+ n 1 2) (- n 3 4) (max n 5) 2))
(define (wide n) (length '(a b   n)))
(write (list (small 1) (large 2) (wide 3)))
