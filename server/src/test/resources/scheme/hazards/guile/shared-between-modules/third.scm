(define-module (third) #:export (box-max))
(define (box-max n) 'third)
