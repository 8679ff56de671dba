(define (tax n) 0)
