(define-library (shapes)
  (export early late last)
  (import (scheme base))
  (include "z-first.scm" "a-second.scm")
  (begin
    (define (last n) (list 'shape n (* n n) (* n n n) (+ n 1 2 3) (- n 4 5 6)))))
