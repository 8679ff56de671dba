;; Bars, backslashes and hex escapes spell the same names again.
(define (small n) (list 'box n (* n n) (+ n 1 2) (- n 3 4) (max n 5) 1))
(define (large n) (list 'box n (* n n) (+ n 1 2) (- n 3 4) (max n 5) 2))
(define (double size) (* 2 size))
(define (barred size n) (list 'box n (* n n) (+ n 1 2) (- n 3 4) (max n 5) s|iz|e))
(define (coded size n) (list 'box n (* n n) (+ n 1 2) (- n 3 4) (max n 5) \x73;ize))
(write (list (small 1) (large 2) (double 1) (dou\ble 2) (barred 3 4) (coded 5 6)))
