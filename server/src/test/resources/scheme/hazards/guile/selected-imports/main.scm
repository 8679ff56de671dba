;; Guile selects, renames and hides, and what is hidden may be defined anew.
(use-modules ((tools) #:select ((double . twice) triple))
             ((srfi srfi-1) #:hide (first) #:renamer (symbol-prefix-proc 'l:)))
(define (double n) (list n n))
(define (small n) (list 'box (twice n) (* n n) (+ n 1 2) (- n 3 4) (l:last (double n)) 1))
(define (large n) (list 'box (twice n) (* n n) (+ n 1 2) (- n 3 4) (l:last (double n)) 2))
(write (list (small 1) (large 2) (triple 1)))
