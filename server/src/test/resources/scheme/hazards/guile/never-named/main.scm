;; The files are put together by something other than a load.
;; Nothing here can be learned.
(call-with-input-file "parts.scm"
  (lambda (port) (do ((form (read port) (read port))) ((eof-object? form)) (primitive-eval form))))
(define (step n) 'redefined)
(write (run 1))
