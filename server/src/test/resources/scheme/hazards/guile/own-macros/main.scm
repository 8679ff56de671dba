;; rename-to: in i
(use-modules (tools))

(define (loud x) (display x) x)

(define (a n) (twice (list (loud 1) (* n n n) (+ n 1 2 3 4 5 6 7 8) (- n 9))))
(define (b n) (twice (list (loud 2) (* n n n) (+ n 1 2 3 4 5 6 7 8) (- n 9))))
(define (c n) (twice (list (loud 3) (* n n n) (+ n 1 2 3 4 5 6 7 8) (- n 9))))

(define (sum items) (let ((total 0)) (each i in items (grow! total i) (show total)) total))
(define (scaled k) (each i in '(1 2) (display (* k i))))
(define (kind e) (shape e))
(define (backwards x y) (flip list x y))

(write (list (a 1) (b 2) (c 3)))
(write (sum '(1 2)))
(let ((i 5)) (scaled i))
(write (kind (+ 1 2)))
(write (backwards (loud 4) (loud 5)))
