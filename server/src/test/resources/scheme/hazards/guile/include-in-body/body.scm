(define (scale n) (* n size))
(define extra (scale 5))
