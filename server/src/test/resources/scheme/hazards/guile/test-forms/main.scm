(use-modules (srfi srfi-64))

(define runner (test-runner-null))
(test-runner-on-test-end! runner (lambda (r) (write (test-result-ref r 'source-form))))
(test-runner-current runner)

(define (square n) (* n n))

(define (one)
  (let ((items (map square (iota 3 1))))
    (test-equal 3 (length items))
    (test-assert (apply < (cons 0 (append items (list 100)))))))
(define (two)
  (let ((items (map square (iota 3 2))))
    (test-equal 3 (length items))
    (test-assert (apply < (cons 0 (append items (list 100)))))))
;; This one prints another name.
(define (three)
  (let ((others (map square (iota 3 3))))
    (test-equal 3 (length others))
    (test-assert (apply < (cons 0 (append others (list 100)))))))

(test-group "all" (one) (two) (three))
