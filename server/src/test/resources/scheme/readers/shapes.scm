;; Reads texts, each a list of character codes. Prints a line for each: "rejected", or the shape of
;; its data and then the codes of each symbol's name.
(define (read-all port)
  (let ((datum (read port)))
    (if (eof-object? datum) '() (cons datum (read-all port)))))

(define (show-shape datum)
  (cond ((or (pair? datum) (eq? datum '())) (display "(") (for-each show-shape datum) (display ")"))
        (else (display "_"))))

(define (show-names datum)
  (cond ((pair? datum) (show-names (car datum)) (show-names (cdr datum)))
        ((and (symbol? datum) (eq? datum (string->symbol (symbol->string datum))))
         (display ";")
         (for-each (lambda (char) (display (char->integer char)) (display " "))
                   (string->list (symbol->string datum))))))

(define (try-to-read codes)
  (call-with-current-continuation
   (lambda (return)
     (with-exception-handler
      (lambda (condition) (return #f))
      (lambda () (read-all (open-input-string (list->string (map integer->char codes)))))))))

(for-each (lambda (codes)
            (let ((data (try-to-read codes)))
              (cond (data (show-shape data) (show-names data))
                    (else (display "rejected")))
              (newline)))
          (call-with-input-file "texts" read-all))
