;; #{size}# is another spelling of size, for a local and for a global.
(define (small n) (list 'box n (* n n) (+ n 1 2) (- n 3 4) (max n 5) 1))
(define (large n) (list 'box n (* n n) (+ n 1 2) (- n 3 4) (max n 5) 2))
(define (double size) (* 2 size))
(define (wide size n) (list 'box n (* n n) (+ n 1 2) (- n 3 4) (max n 5) #{size}#))
(define (odd #{two words}# n) (list 'box n (* n n) (+ n 1 2) (- n 3 4) (max n 5) #{two words}#))
(write (list (small 1) (large 2) (double 1) (#{doubl\x65;}# 2) (wide 3 4) (odd 5 6)))
