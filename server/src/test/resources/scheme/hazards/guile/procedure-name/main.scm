;; Each definition of a name holds until the next.
;; Nothing here can be learned.
(define (rate n) (* n 2 3 4 5))
(define (early) (rate 1))
(define first-result (early))
(define saved rate)
(define (rate n) (+ (saved n) 1))
(write (list first-result (early) (* 7 2 3 4 5)))
