;; Where this file is included, a standard name is a local with an effect.
;; Nothing here can be learned.
(define (report max) (include "body.scm") (run))
(write (report (lambda (a b) (display "!") a)))
