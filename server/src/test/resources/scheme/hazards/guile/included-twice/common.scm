(define (twice n) (step (step n)))
