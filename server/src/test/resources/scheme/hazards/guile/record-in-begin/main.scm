(import (scheme base) (scheme write))

;; Guile makes macros of the accessors, so nothing above the record may use them.
(begin
  (define-record-type point (make-point x y) point? (x point-x) (y point-y))
  (define (near p)
    (list 'near (+ (* (point-x p) (point-x p)) (* (point-y p) (point-y p)) 1 2 3)))
  (define (far p)
    (vector (+ (* (point-x p) (point-x p)) (* (point-y p) (point-y p)) 1 2 3) 'far)))

(write (near (make-point 1 2)))
(write (far (make-point 3 4)))
