;; Other definers redefine what was loaded.
;; Nothing here can be learned.
(use-modules (srfi srfi-9))
(load "parts.scm")
(define-values (one two) (values - -))
(define-record-type point (three x) point? (x four))
(when #t (set! five -))
(write (run 1))
