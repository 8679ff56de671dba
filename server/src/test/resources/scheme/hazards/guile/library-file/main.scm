(load "shared.scm")
(use-modules (srfi srfi-9) (srfi srfi-11))
(define-record-type point (make-point x y) point? (x point-x) (y point-y))

(define (a p) (list (point-x p) (point-y p) (+ (point-x p) (point-y p)) (* 2 (point-x p)) 1))
(define (b n) (let-values (((q r) (floor/ n 3))) (list 'quotient q (* q 3) 'rest r (- r))))
(define (c n) (list 'shape n (* n n) (* n n n) (+ n 1 2 3) (- n 4 5 6)))

(load "more.scm")
(write (list (a (make-point 1 2)) (b 7) (c 2) (d (make-point 3 4)) (e 8) (f 3)))
