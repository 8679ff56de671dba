;; A copy runs above the load of the file that has the other copies.
(define early (let ((n 7)) (list 'box n (* n n) (+ n 1 2) (- n 3 4) (max n 5) (min n 6) (abs n) 0)))
(load "parts.scm")
(write (list early (one 1) (two 2) (let ((n 8)) (list 'box n (* n n) (+ n 1 2) (- n 3 4) (max n 5) (min n 6) (abs n) 3))))
