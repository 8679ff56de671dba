;; A body with capitals is called from a file whose case is folded.
;; Nothing here can be learned.
(use-modules (srfi srfi-1))
(define (tag n) (list 'Up n))
(load "folded.scm")
