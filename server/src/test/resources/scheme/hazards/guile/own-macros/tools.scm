(define-module (tools) #:export (twice each grow! show shape flip))

(define-syntax-rule (twice e) (begin e e))
(define-syntax each (syntax-rules (in) ((_ x in items body ...) (for-each (lambda (x) body ...) items))))
(define-syntax-rule (grow! place by) (set! place (+ place by)))
(define-syntax-rule (show e) (write (list 'e e)))
(define-syntax shape (syntax-rules () ((_ (f x ...)) 'call) ((_ e) (list e))))
(define-syntax-rule (flip f p q) (let* ((second q) (first p)) (f second first)))
