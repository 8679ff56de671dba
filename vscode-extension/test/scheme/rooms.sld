(define-library (rooms)
  (export carpet)
  (import (scheme base))
  (begin
    (define (carpet width depth)
      (+ (* width depth) (/ (* width depth) 10)))

    (define (widen width)
      (set! width (* width 2))
      width)))
