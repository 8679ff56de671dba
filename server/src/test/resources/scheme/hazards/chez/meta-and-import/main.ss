;; An import in a body hides a global, and meta code runs while expanding.
;; Nothing here can be learned.
(library (tools) (export step) (import (rnrs)) (define (step n) 'imported))
(define (step n) (+ n 1))
(define (run n) (import (tools)) (step n))
(meta define (size) 3)
(define-syntax sized (lambda (form) (size)))
(write (list (run 1) (step 2) (sized)))
