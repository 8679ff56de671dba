;; A program may give # a meaning of its own, which can take in the next datum.
(read-hash-extend #\~ (lambda (char port) (list 'quote (read port))))
(define (small n) (list 'box n (* n n) (+ n 1 2) (- n 3 4) (max n 5) 1))
(define (large n) (list 'box n (* n n) (+ n 1 2) (- n 3 4) (max n 5) 2))
(define (helper n) (+ n 1))
(define shown #~(list 'box k (* k k) (+ k 1 2) (- k 3 4) (max k 5) 3))
#~(define (helper n) 0)
(write (list (small 1) (large 2) shown (helper 1)))
