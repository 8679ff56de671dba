;; The loader turns off the reader's regard for case.
;; Nothing here can be learned.
(define (area n) (* n n))
(case-sensitive #f)
(load "loud.ss")
