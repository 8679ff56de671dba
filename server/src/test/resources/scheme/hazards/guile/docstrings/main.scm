;; A docstring stays with its procedure.
(define (a x) "Shows x." (display "<") (write x) (display ">") (newline) (display "--") (newline) 1)
(define (b x) "Shows x." (display "<") (write x) (display ">") (newline) (display "--") (newline) 2)
(define c
  (lambda (x) "Shows x." (display "<") (write x) (display ">") (newline) (display "--") (newline) 3))

(for-each (lambda (f) (write (list (procedure-documentation f) (f 0)))) (list a b c))
