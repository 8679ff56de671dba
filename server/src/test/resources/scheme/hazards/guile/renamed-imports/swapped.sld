(define-library (swapped)
  (export run)
  (import (rename (except (scheme base) length) (let with) (list let) (car cdr) (cdr car) (lambda fn))
          (prefix (only (scheme base) length) b:))
  (begin
    (define (both x) (let x x))
    (define (length x) (with ((n (b:length x))) (fn () (* n n))))
    (define (run port) (let (both (read-char port)) (car '(1 2)) ((length '(1 2 3)))))))
