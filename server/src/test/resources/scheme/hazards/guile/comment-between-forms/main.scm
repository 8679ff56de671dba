;; A definition that goes above its first use must not land inside a comment of any kind.
#;
(define (gone n) (list 'box n (* n n) (+ n 1 2) (- n 3 4) (max n 5) (min n 6) (abs n) 0))
#! and this
!# (define (one n) (list 'box n (* n n) (+ n 1 2) (- n 3 4) (max n 5) (min n 6) (abs n) 1)) #;
(define (also-gone) 1)
(define (two n) (list 'box n (* n n) (+ n 1 2) (- n 3 4) (max n 5) (min n 6) (abs n) 2)) '
(define (quoted n) (list 'box n (* n n) (+ n 1 2) (- n 3 4) (max n 5) (min n 6) (abs n) 3))
(write (list (one 1) (two 2)))
