;; Nothing tells which Scheme this is for, and each would read the last two functions its own way.
(define (small n) (list 'box n (* n n) (+ n 1 2) (- n 3 4) (max n 5) 1))
(define (large n) (list 'box n (* n n) (+ n 1 2) (- n 3 4) (max n 5) 2))
(define (count) 7)
(define (tagged n) `(item,n ,(count)   tail,count))
(define (spaced n) (length '(|a   b| n)))
(write (list (small 1) (large 2) (count) (tagged 3) (spaced 4)))
