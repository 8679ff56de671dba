(define (a n) (vector 'row n (* 1 2 3) (+ 4 5 6) (- 7 8 9) (- 10 11) 1))
(define (b n) (vector 'row n (* 1 2 3) (+ 4 5 6) (- 7 8 9) (- 10 11) 2))
