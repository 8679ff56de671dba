;; An import in a body hides a global.
;; Nothing here can be learned.
(define (step n) (+ n 1))
(define (run n) (import (tools)) (step n))
(define (other n) (let () (import (rename (rnrs) (- step))) (step n)))
(write (list (run 1) (step 2) (other 3)))
