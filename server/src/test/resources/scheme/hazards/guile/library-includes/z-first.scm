(define early (let ((n 1)) (list 'shape n (* n n) (* n n n) (+ n 1 2 3) (- n 4 5 6))))
