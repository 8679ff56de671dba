;; Prints whether 0.before and 0.after read the same, then 1.before and 1.after, and so on.
(define (read-all port)
  (let ((datum (read port)))
    (if (eof-object? datum) '() (cons datum (read-all port)))))

(define (try-to-read file)
  (call-with-current-continuation
   (lambda (return)
     (with-exception-handler
      (lambda (condition) (return #f))
      (lambda () (call-with-input-file file read-all))))))

(let next ((number 0))
  (let ((stem (number->string number)))
    (when (file-exists? (string-append stem ".before"))
      (let ((before (try-to-read (string-append stem ".before")))
            (after (try-to-read (string-append stem ".after"))))
        (display (cond ((not (equal? before after)) "different") (before "same") (else "unread")))
        (newline)
        (next (+ number 1))))))
