;; The evaluator is imported under another name.
;; Nothing here can be learned.
(import (scheme base) (scheme write) (rename (scheme eval) (eval run)) (scheme repl))
(define (area n) (* n n))
(write (list (area 1) (run '(area 2) (interaction-environment))))
