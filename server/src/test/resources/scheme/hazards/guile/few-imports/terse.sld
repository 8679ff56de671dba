(define-library (terse)
  (export pairs one two)
  (import (only (scheme base) begin define if list read-char write-string cons quote))
  (begin
    (define (both x) (cons x x))
    (define (noisy x) (write-string "!") x)
    (define (pairs port) (list (both (read-char port)) (noisy 1)))
    (define (one x) (if x (list 1 2 3 4 5 6 7 8 9 10 11 12 13 (write-string "a")) (list 'no x x x x x x x x)))
    (define (two x) (if x (list 1 2 3 4 5 6 7 8 9 10 11 12 13 (write-string "b" )) (list 'no x x x x x x x x)))))
