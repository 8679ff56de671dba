;; A file whose case is folded uses the names of one whose case is not.
;; rename-to: Area
;; Nothing here can be learned.
(define (area n) (* n n))
(define (side n) (area n))
(load "loud.scm")
