;; The file with the first copies is loaded only in a branch that is not taken.
(when (null? (command-line)) (load "a-parts.scm"))
(define (three n) (list 'box n (* n n) (+ n 1 2) (- n 3 4) (max n 5) (min n 6) (abs n) 3))
(write (three 3))
