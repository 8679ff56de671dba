;; A default is evaluated only if it is needed, and a keyword parameter hides a global.
(define* (a x #:optional (y (begin (write 'default) 2)))
  (list 'sum (+ x y) 'product (* x y) 'most (max x y) (- x y)))
(define* (b x #:optional (y 3) . rest)
  (list 'sum (+ x y) 'product (* x y) 'most (max x y) (- x y)))
(define* (c x y #:key (max min))
  (list 'sum (+ x y) 'product (* x y) 'most (max x y) (- x y)))
(define d (lambda* (x #:key (y 5)) (list 'sum (+ x y) 'product (* x y) 'most (max x y) (- x y))))

(write (list (a 1) (a 1 5) (b 1) (c 1 2) (c 1 2 #:max +) (d 1) (d 1 #:y 9)))
