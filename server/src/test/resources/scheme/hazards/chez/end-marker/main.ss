;; In a list the marker is a datum. As a form it ends the file.
(define (small n) (list 'box n (* n n) (+ n 1 2) (- n 3 4) (max n 5) 1))
(define (large n) (list 'box n (* n n) (+ n 1 2) (- n 3 4) (max n 5) 2))
(define (ended? x) (eq? x #!eof))
(write (list (small 1) (large 2) (ended? '#!eof)))
#!eof
(define (unread n) (list 'box n (* n n) (+ n 1 2) (- n 3 4) (max n 5) 3))
To do: a) say "more
