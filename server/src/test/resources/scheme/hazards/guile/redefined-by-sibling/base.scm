(define (tax n) (* n 2 3 4))
(define (price n) (+ n (tax n)))
(define (quoted-price) (* 5 2 3 4))
