(define (d p) (list (point-x p) (point-y p) (+ (point-x p) (point-y p)) (* 2 (point-x p)) 2))
(define (e n) (let-values (((q r) (floor/ n 3))) (list 'quotient q (* q 3) 'rest r (- r))))
(define (f n) (list 'shape n (* n n) (* n n n) (+ n 1 2 3) (- n 4 5 6)))
