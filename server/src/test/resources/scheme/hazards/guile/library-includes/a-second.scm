(define (late n) (list 'shape n (* n n) (* n n n) (+ n 1 2 3) (- n 4 5 6)))
