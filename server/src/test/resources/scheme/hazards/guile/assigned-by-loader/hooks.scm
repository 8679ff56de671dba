(define (first-step n) (list 'first n))
(define (second-step n) (list 'second n))
(define (small n) (list 'box n (* n n) (+ n 1 2) (- n 3 4) (max n 5) 1))
(define (large n) (list 'box n (* n n) (+ n 1 2) (- n 3 4) (max n 5) 2))
(define steps
  (list (lambda (n) (display "at ") (display n) (newline) (list (first-step n) (* n n) (+ n 1 2)))
        (lambda (n) (display "at ") (display n) (newline) (list (second-step n) (* n n) (+ n 1 2)))))
