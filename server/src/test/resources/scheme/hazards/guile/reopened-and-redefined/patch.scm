(define-module (core) #:declarative? #f)
(define (one n) 'redefined)
(set! two (lambda (n) 'assigned))
