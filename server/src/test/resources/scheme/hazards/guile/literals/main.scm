;; 1 is not 1.0, and each kind of literal is copied as it is.
(define (a) (list (/ 1 2) #\( #\; #\space "a \"b\" ;c" '#(1 2) #vu8(1 2) #:key '(x . y) 1))
(define (b) (list (/ 1 2) #\( #\; #\space "a \"b\" ;c" '#(1 2) #vu8(1 2) #:key '(x . y) 2))
(define (c) (list (/ 1.0 2) #\( #\; #\space "a \"b\" ;c" '#(1 2) #vu8(1 2) #:key '(x . y) 3))

(write (list (a) (b) (c)))
