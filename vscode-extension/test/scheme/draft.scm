(define (unfinished
