;; The loaded file is not one of the project's.
;; Nothing here can be learned.
(define (area n) (* n n))
(define (side n) (+ n 1))
(load "init.conf")
(write (list (area 1) (side 1) result))
