;; Code that is written twice runs twice, and code in a loop runs each time round.
(define ticks 0)
(define (tick!) (set! ticks (+ ticks 1)) ticks)

(define (a n) (+ (* 3 n) (* 5 n) (* 7 7 7) (- 100 1 2 3 4) (max 1 2 3)))
(define (b m) (+ (* 3 m) (* 5 m) (* 7 7 7) (- 100 1 2 3 4) (max 1 2 3)))
(define (c) (+ (* 3 (tick!)) (* 5 (tick!)) (* 7 7 7) (- 100 1 2 3 4) (max 1 2 3)))

(define (d) (do ((i 0 (+ i 1)) (seen '() (cons 1 seen))) ((= i 3) (reverse seen))))
(define (e) (do ((i 0 (+ i 1)) (seen '() (cons 2 seen))) ((= i 3) (reverse seen))))
(define (f) (do ((i 0 (+ i 1)) (seen '() (cons (tick!) seen))) ((= i 3) (reverse seen))))

(for-each write (list (a 1) (b 2) (c) (d) (e) (f)))
