;; A name that has no value yet is not read early, and a local definition hides a global one.
(define (scale x) (* x 10))

(define (a n) (lambda () (list 'value n (scale 1) (scale 2) (scale 3) (scale 4) (+ 1 2 3))))
(define (b m) (list (lambda () (list 'value m (scale 1) (scale 2) (scale 3) (scale 4) (+ 1 2 3)))))
(define (c)
  (define get
    (car (list (lambda () (list 'value late (scale 1) (scale 2) (scale 3) (scale 4) (+ 1 2 3))))))
  (define late (scale 7))
  get)
(define (d n)
  (define (scale x) (- x))
  (lambda () (list 'value n (scale 1) (scale 2) (scale 3) (scale 4) (+ 1 2 3))))
(define (e n)
  (define-syntax twice (syntax-rules () ((_) (set! n (* 2 n)))))
  (let ((get (lambda () (list 'value n (scale 1) (scale 2) (scale 3) (scale 4) (+ 1 2 3)))))
    (twice)
    get))

(write (map (lambda (get) (get)) (list (a 1) (car (b 2)) (c) (d 3) (e 4))))
