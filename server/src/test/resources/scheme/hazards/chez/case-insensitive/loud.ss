(define (side N) (AREA n))
(write (list (side 2) (area 3)))
