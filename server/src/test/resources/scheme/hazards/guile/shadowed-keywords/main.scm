;; A local may take the name of a keyword or a standard procedure.
(define (a n) (if (odd? n) (list 'odd n (* n n) (+ n 1 2)) (list 'even n (- n) (- n 1 2))))
(define (b m) (if (odd? m) (list 'odd m (* m m) (+ m 1 2)) (list 'even m (- m) (- m 1 2))))
(define (c n if) (if (odd? n) (list 'odd n (* n n) (+ n 1 2)) (list 'even n (- n) (- n 1 2))))
(define (d n list) (if (odd? n) (list 'odd n (* n n) (+ n 1 2)) (list 'even n (- n) (- n 1 2))))
(define (e n lambda)
  (if (odd? n) (list 'odd n (* n n) (+ n 1 2)) (list 'even n (- n) (lambda n))))
(define (f else) (cond ((eqv? else 1) 'one) (else 'true)))

(write (list (a 1) (b 2) (c 3 vector) (d 4 vector) (e 6 -) (f #f)))
