(define-library (shapes)
  (export area)
  (import (scheme base))
  (begin (define (area n) (* n n))))
