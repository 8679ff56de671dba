;; Each evaluation makes a new object, which no other site shares.
(define first-table (vector (list 0 0 0) (make-vector 3 0) (string #\a #\b) (cons 1 2) (list 4 5)))
(define other-table (vector (list 0 0 0) (make-vector 3 0) (string #\a #\b) (cons 1 2) (list 4 5)))
(define third-table (vector (list 0 0 0) (make-vector 3 0) (string #\a #\b) (cons 1 2) (list 4 5)))
(set-car! (vector-ref first-table 0) 'changed)

(define (a x) (let ((both (cons x x))) (list 'same (eq? (car both) (cdr both)) 'of both 1 2 3)))
(define (b y) (let ((both (cons y y))) (list 'same (eq? (car both) (cdr both)) 'of both 1 2 3)))
(define (c)
  (let ((both (cons (list 1) (list 1)))) (list 'same (eq? (car both) (cdr both)) 'of both 1 2 3)))

(write (list first-table other-table third-table (a '(1)) (b '(2)) (c)))
