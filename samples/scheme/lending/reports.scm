;;; The lists that are pinned up each morning.

(define (print-stock)
  (newline)
  (display "On the shelves")
  (newline)
  (display (make-string 32 #\-))
  (newline)
  (for-each (lambda (item)
              (let ((title (book-title item)))
                (display (string-append
                          title
                          (make-string (max 1 (- 28 (string-length title))) #\space)))
                (display (book-copies item))
                (newline)))
            books))

(define (print-members)
  (newline)
  (display "Fines, in cents")
  (newline)
  (display (make-string 32 #\-))
  (newline)
  (for-each (lambda (card)
              (let ((name (member-name card)))
                (display (string-append
                          name
                          (make-string (max 1 (- 28 (string-length name))) #\space)))
                (display (member-fines card))
                (newline)))
            members))

(define (print-overdue today)
  (newline)
  (display "Days overdue")
  (newline)
  (display (make-string 32 #\-))
  (newline)
  (for-each (lambda (out)
              (when (> today (loan-due out))
                (let ((title (book-title (loan-book out))))
                  (display (string-append
                            title
                            (make-string (max 1 (- 28 (string-length title))) #\space)))
                  (display (- today (loan-due out))) ; never zero
                  (newline))))
            loans))
