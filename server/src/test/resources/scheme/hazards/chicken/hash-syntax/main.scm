;; Conditional data, folded case, blobs, escapes and the end marker.
(import (chicken base))
(define (small n) (list 'box n (* n n) (+ n 1 2) (- n 3 4) (max n 5) 1))
(define (large n) (list 'box n (* n n) (+ n 1 2) (- n 3 4) (max n 5) 2))
(define (double size) (* 2 size))
#+chicken (define (only-here n) (double n))
(define (folded size) (list #ci SIZE '#${00ff} (|doub|le size)))
(write (list (small 1) (large 2) (double 1) (only-here 2) (folded 3)))
#!eof
1) this is never read
