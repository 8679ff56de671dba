(define (c n) (vector 'row n (* 3 2 2) (+ 6 5 5) (- 9 8 7) (- 11 10) 1))
(define (d n) (vector 'row n (* 3 2 2) (+ 6 5 5) (- 9 8 7) (- 11 10) 2))
