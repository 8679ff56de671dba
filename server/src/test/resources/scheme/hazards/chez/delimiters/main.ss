;; A comma, a quote and a backquote end a symbol, a number and a character.
(define (small n) (list 'box n (* n n) (+ n 1 2) (- n 3 4) (max n 5) 1))
(define (large n) (list 'box n (* n n) (+ n 1 2) (- n 3 4) (max n 5) 2))
(define (scale n) (* n 10))
(define (tagged n m) `(item,n #\a,m 1,(scale n)end,@(list m)))
(define (quoted n) (list n'n n`n))
(write (list (small 1) (large 2) (tagged 3 4) (quoted 5)))
