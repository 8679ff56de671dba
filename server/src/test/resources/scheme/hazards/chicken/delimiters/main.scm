;; Braces are brackets, a comma ends a symbol, and a name that ends in a colon is a keyword.
;; rename-to: size:
(import (chicken keyword))
(define (small n) (list 'box n (* n n) (+ n 1 2) (- n 3 4) (max n 5) 1))
(define (large n) (list 'box n (* n n) (+ n 1 2) (- n 3 4) (max n 5) 2))
(define (braced n) {let {[m (+ n 1)]} {list m n}})
(define (tagged n) `(item,n))
(define (keyed n #!optional (m n) #!key (size 2)) (list n m size (keyword? size:)))
(write (list (small 1) (large 2) (braced 3) (tagged 4) (keyed 5 6 size: 7)))
