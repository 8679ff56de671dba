(define-module (paint) #:export (colour draw) #:declarative? #f)
(define (colour n) (list 'blue n))
(define (draw n) (list (colour n) (list 'blue 2)))
