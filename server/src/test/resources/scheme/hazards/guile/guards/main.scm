;; What stands under a test may fail, or have an effect, if it runs without the test.
(define (a xs) (if (and (list? xs) (> (length xs) 1) (not (eqv? (car xs) 0))) (list 'got 1) 'none))
(define (b xs) (if (and (list? xs) (> (length xs) 1) (not (eqv? (car xs) 0))) (list 'got 2) 'none))
(define (c xs)
  (if (and (list? xs) (> (length xs) 1) (not (eqv? (car xs) 0))) (list 'got (cadr xs)) 'none))
(define (d xs)
  (if (and (list? xs) (> (length xs) 1) (not (eqv? (car xs) 0))) (list 'got (write xs)) 'none))

(for-each (lambda (f) (write (list (f '()) (f 5) (f '(1 2))))) (list a b c d))
