(library (right) (export two three) (import (rnrs) (only (left) one))
  (define (two n) (list 'box n (* n n) (+ n 1 2) (- n 3 4) (max n 5) (min n 6) (abs n) 2))
  (define (three n) (list 'box n (* n n) (+ n 1 2) (- n 3 4) (max n 5) (min n 6) (abs n) (one 3))))
