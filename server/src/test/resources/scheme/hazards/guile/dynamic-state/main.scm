;; An argument stays inside the parameterize, the guard or the promise that it was in.
(import (scheme base) (scheme write) (scheme lazy))

(define width (make-parameter 10))

(define (a) (parameterize ((width 20)) (guard (e ((symbol? e) (list 'caught e))) (list (width) 1))))
(define (b) (parameterize ((width 20)) (guard (e ((symbol? e) (list 'caught e))) (list (width) 2))))
(define (c)
  (parameterize ((width 20)) (guard (e ((symbol? e) (list 'caught e))) (list (width) (+ (width))))))
(define (d)
  (parameterize ((width 20)) (guard (e ((symbol? e) (list 'caught e))) (list (width) (raise 'x)))))

(define (p n) (delay (list 'forced (* 2 3 4) (+ 5 6 7) (- 8 9) n)))
(define (q m) (delay (list 'forced (* 2 3 4) (+ 5 6 7) (- 8 9) m)))
(define (r) (delay (list 'forced (* 2 3 4) (+ 5 6 7) (- 8 9) (begin (write 'late) 0))))

(let ((promises (list (p 1) (q 2) (r))))
  (write (list (a) (b) (c) (d)))
  (write (map force promises)))
