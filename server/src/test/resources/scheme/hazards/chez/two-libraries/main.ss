;; Two libraries and a program in one file, each with names of its own.
;; Nothing here can be learned.
(library (left) (export one) (import (rnrs))
  (define (step n) (+ n 1))
  (define (one n) (step n)))
(library (right) (export two) (import (rnrs) (left))
  (define (step n) (* n 10))
  (define (two n) (step (one n))))
(import (left) (right))
(define (step n) (- n))
(write (list (one 1) (two 2) (step 3)))
