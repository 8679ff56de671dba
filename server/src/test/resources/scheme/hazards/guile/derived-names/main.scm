;; A macro makes the name that it calls out of parts.
;; Nothing here can be learned.
(define-syntax fire
  (lambda (form)
    (syntax-case form ()
      ((_ event) (list (datum->syntax #'event (symbol-append 'on- (syntax->datum #'event))))))))
(define (on-start) 'started)
(write (list (on-start) (fire start)))
