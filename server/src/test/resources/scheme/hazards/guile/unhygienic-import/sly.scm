(define-module (sly) #:export (logged))
(define-macro (logged) '(log-it it))
