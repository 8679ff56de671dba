;; Escapes and re-entries see the same effects, and dynamic-wind the same extent.
(define again #f)
(define visits 0)
(define (mark) (call/cc (lambda (k) (set! again k) 0)))

(define (a) (dynamic-wind (lambda () (display "[in")) (lambda () (list 'v 1)) (lambda () (display "]"))))
(define (b) (dynamic-wind (lambda () (display "[in")) (lambda () (list 'v 2)) (lambda () (display "]"))))
(define (c) (dynamic-wind (lambda () (display "[in")) (lambda () (list 'v 3)) (lambda () (display "]"))))
(define (d out)
  (dynamic-wind (lambda () (display "[in")) (lambda () (list 'v (out 4))) (lambda () (display "]"))))
(define (e)
  (dynamic-wind (lambda () (display "[in")) (lambda () (list 'v (mark))) (lambda () (display "]"))))

(define (main)
  (write (list (a) (b) (c) (call/cc d)))
  (write (e))
  (set! visits (+ visits 1))
  (if (< visits 3) (again visits)))
(main)
