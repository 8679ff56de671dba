;; Guile's accessors are macros, so no function that uses one may stand above the record.
(use-modules (srfi srfi-9))

(define (never p) (list (point-x p) (point-y p) (+ (point-x p) (point-y p)) (* 2 (point-x p)) 0))
(define-record-type point (make-point x y) point? (x point-x) (y point-y))
(define (a p) (list (point-x p) (point-y p) (+ (point-x p) (point-y p)) (* 2 (point-x p)) 1))
(define (b p) (list (point-x p) (point-y p) (+ (point-x p) (point-y p)) (* 2 (point-x p)) 2))

(define-record-type box (make-box item) box? (item unbox set-box!))
(define (c b) (set-box! b (+ (unbox b) 1))
  (list 'box (box? b) (- 1 2 3) (unbox b) (* 2 (unbox b)) 1))
(define (d b) (set-box! b (+ (unbox b) 1))
  (list 'box (box? b) (- 1 2 3) (unbox b) (* 2 (unbox b)) 2))
(define (e b) (set-box! b (+ (unbox b) 1))
  (list 'box (box? b) (- 1 2 3) (unbox b) (* 2 (unbox b)) (unbox b)))

(write (list (a (make-point 1 2)) (b (make-point 3 4)) (c (make-box 1)) (d (make-box 2)) (e (make-box 3))))
