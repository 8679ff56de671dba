;; A macro may repeat, quote, bind or assign its operands, and need not be hygienic.
(define-syntax name-of (syntax-rules () ((_ e) 'e)))
(define-syntax inc! (syntax-rules () ((_ v) (set! v (+ v 1)))))
(define-syntax alias (syntax-rules () ((_ new old) (define new old))))
(define-macro (bump-it) '(set! it (+ it 100)))

(define (a n) (lambda () (list 'n n (* 2 3 4) (+ 5 6 7) (- 8 9 10) (max 1 2))))
(define (b m) (list (lambda () (list 'n m (* 2 3 4) (+ 5 6 7) (- 8 9 10) (max 1 2)))))
(define (c n) (name-of (lambda () (list 'n n (* 2 3 4) (+ 5 6 7) (- 8 9 10) (max 1 2)))))
(define (d n)
  (let ((get (lambda () (list 'n n (* 2 3 4) (+ 5 6 7) (- 8 9 10) (max 1 2))))) (inc! n) get))
(define (e it)
  (let ((get (lambda () (list 'n it (* 2 3 4) (+ 5 6 7) (- 8 9 10) (max 1 2))))) (bump-it) get))
(define (f n)
  (alias max list)
  (lambda () (list 'n n (* 2 3 4) (+ 5 6 7) (- 8 9 10) (max 1 2))))
(define (g n) `(lambda () (list 'n ,n (* 2 3 4) (+ 5 6 7) (- 8 9 10) (max 1 2))))

(write (list ((a 1)) ((car (b 2))) (c 3) ((d 4)) ((e 5)) ((f 6)) (g 7)))
