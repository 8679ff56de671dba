;; A function is defined before the first form that runs it, and names no procedure too early.
(define (known) 'known)

(write (if (and (> 1 2) (> 3 4) (> 5 6) (> 7 8) (> 9 10)) (list 'use known) 'skipped))
(write (if (and (> 1 2) (> 3 4) (> 5 6) (> 7 8) (> 9 10)) (list 'use car) 'skipped))
(write (if (and (> 1 2) (> 3 4) (> 5 6) (> 7 8) (> 9 10)) (list 'use later) 'skipped))
(define (later) 'later)

(write (list (abs -1) (abs -2) (abs -3) (abs -4) (abs -5) (abs -6) (abs -7) (abs -8)))
(define (abs x) 'mine)
(write (list (abs -1) (abs -2) (abs -3) (abs -4) (abs -5) (abs -6) (abs -7) (abs -8)))
