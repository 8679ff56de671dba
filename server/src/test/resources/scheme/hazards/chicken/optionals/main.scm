(import (chicken base) (chicken condition))

(define (loud x) (display x) x)
(define level 0)

(define (a . rest) (let-optionals* rest ((x (loud 1)) (y x)) (fluid-let ((level y)) (list x y level (* x y 2 3) (+ x y 4 5)))))
(define (b . rest) (let-optionals* rest ((x (loud 2)) (y x)) (fluid-let ((level y)) (list x y level (* x y 2 3) (+ x y 4 5)))))
(define (c . rest) (let-optionals* rest ((x (loud 3)) (y x)) (fluid-let ((level y)) (list x y level (* x y 2 3) (+ x y 4 5)))))

(define (checked n) (handle-exceptions e (get-condition-property e 'exn 'arguments) (assert (> n 1))))

(write (list (a) (b 5) (c 6 7) level (checked 0)))
