;; A macro that does not rename what it writes uses the names where it stands.
;; Nothing here can be learned.
(import (chicken syntax))
(define-syntax logged (er-macro-transformer (lambda (form rename same?) '(log-it it))))
(define (log-it n) (list 'logged n))
(define (run it) (logged))
(write (list (run 1) (log-it 2)))
