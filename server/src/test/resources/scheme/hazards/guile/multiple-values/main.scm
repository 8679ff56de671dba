;; Any number of values passes through a tail position.
(use-modules (srfi srfi-11))

(define (a n) (if (and (integer? n) (> n 0) (< n 100) (not (= n 13)) (odd? n)) 1 (values)))
(define (b n) (if (and (integer? n) (> n 0) (< n 100) (not (= n 13)) (odd? n)) 2 (values)))
(define (c n) (if (and (integer? n) (> n 0) (< n 100) (not (= n 13)) (odd? n)) (values n n) (values)))

(define (d n) (let-values (((q r) (floor/ n 3))) (values (list 'quotient q (* q 3)) (list 'rest r))))
(define (e n) (let-values (((q r) (floor/ n 4))) (values (list 'quotient q (* q 3)) (list 'rest r))))
(define (f n) (let-values (((q r) (values n 0))) (values (list 'quotient q (* q 3)) (list 'rest r))))

(for-each (lambda (g) (for-each (lambda (n) (call-with-values (lambda () (g n))
                                              (lambda all (write all))))
                                '(7 8)))
          (list a b c d e f))
