;; rename-to: size
(define (maker unit) (lambda* (#:key (size unit)) (list size (* size size) (+ size 1 2 3 4 5) (- size unit))))
(define (other unit) (lambda* (#:key (width unit)) (list width (* width width) (+ width 1 2 3 4 5) (- width unit))))
(define* (third unit #:key (size 3)) (list size (* size size) (+ size 1 2 3 4 5) (- size unit)))

(write (let ((size 2)) ((maker size) #:size 5)))
(write (list ((other 1) #:width 6) ((maker 1)) (third 1 #:size 4)))
