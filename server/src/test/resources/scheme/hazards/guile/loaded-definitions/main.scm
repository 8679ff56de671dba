;; A file that is loaded shows which heads are procedures, and which standard names it takes over.
(load "tools.scm")

(define (a n)
  (list (twice n) (twice (twice n)) (twice (+ n 1 2 3)) (twice (* n 4 5 6 7 8)) (square n)))
(define (b m)
  (list (twice m) (twice (twice m)) (twice (+ m 1 2 3)) (twice (* m 4 5 6 7 8)) (square m)))
(define (c k)
  (list (twice k) (twice (twice k)) (twice (+ k 1 2 3)) (twice (* k 4 5 6 7 8)) 0))
(define (d j)
  (list (twice j) (twice (twice j)) (twice (+ j 1 2 3)) (twice (* j 4 5 6 7 8)) 1))

(write (list (a 1) (b 2) (c 3) (d 4)))
