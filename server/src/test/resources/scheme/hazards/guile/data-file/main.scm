;; A file that is read, not loaded, is left as it is.
(define (forms port) (let ((form (read port))) (if (eof-object? form) '() (cons form (forms port)))))
(write (call-with-input-file "table.scm" forms))
(write (list 'row (* 1 2 3) (+ 4 5 6) (- 7 8 9) (max 10 11) (min 12 13) 1))
(write (list 'row (* 1 2 3) (+ 4 5 6) (- 7 8 9) (max 10 11) (min 12 13) 2))
