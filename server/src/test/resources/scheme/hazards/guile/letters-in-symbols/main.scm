;; Guile takes a bar, a comma and a quote for letters, and ends #t where the word does.
(use-modules (srfi srfi-4))
(define (small n) (list 'box n (* n n) (+ n 1 2) (- n 3 4) (max n 5) 1))
(define (large n) (list 'box n (* n n) (+ n 1 2) (- n 3 4) (max n 5) 2))
(define (tagged n) `(item,n ,n))
(define (primed n n') (list n' n '|a n 'b|))
(define (flags n) (list #tn #f32(1.0) #2((n) (n)) #vu8(1) #*10 #: key n))
(write (list (small 1) (large 2) (tagged 3) (primed 4 5) (flags 6)))
