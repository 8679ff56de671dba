(define (twice x) (* 2 x))
(define-syntax square (syntax-rules () ((_ e) 'e)))
