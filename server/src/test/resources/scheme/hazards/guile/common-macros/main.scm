;; rename-to: break <>
(use-modules (srfi srfi-2) (srfi srfi-8) (srfi srfi-26))

(define (loud x) (display x) x)
(define depth (make-fluid 0))

(define (a k) (with-fluids ((depth 1)) (map (cut list <> (loud k) 'p 'q 'r) (list 1 2 (fluid-ref depth)))))
(define (b k) (with-fluids ((depth 1)) (map (cut list <> (loud 7) 'p 'q 'r) (list 1 2 (+ k (fluid-ref depth))))))
(define (c k) (with-fluids ((depth 1)) (map (cute list <> (loud k) 'p 'q 'r) (list 1 2 (fluid-ref depth)))))

(define (d x) (and-let* (x ((pair? x)) (y (car x))) (receive (q r) (floor/ y 2) (list q r (* q r y) (+ q r y)))))
(define (e z) (and-let* ((w z) ((pair? w)) (y (cadr w))) (receive (q r) (floor/ y 2) (list q r (* q r y) (+ q r y)))))
(define (f y) (receive (q r) (floor/ y 2) (list q r (* q r y) (+ q r y))))

(define (safely v) (false-if-exception (car v)))
(define (spin n) (while (< n 2) (loud n) (set! n (+ n 1))) (while #t (loud n) (break)))

(write (list (a 4) (b 5) (c 6) (d '(7)) (d #f) (e '(1 9)) (f 3) (safely 1)))
(spin 0)
