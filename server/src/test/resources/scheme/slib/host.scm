;; The little that SLIB's modules need of their host. Each driver loads the files that it tests.
(define (require feature) #t)
(define (require-if condition feature) #t)
(define (provide feature) #t)
(define (provided? feature) (and (memq feature '(real inexact complex rational bignum)) #t))
(define (software-type) 'unix)
(define (scheme-implementation-type) 'guile)
(define (output-port-width . port) 79)
(define slib:error error)
(define slib:warn warn)
(define slib:tab #\tab)
(define slib:form-feed #\page)
(define (defmacro:expand* form) form)

(define (load-modules . names)
  (for-each (lambda (name) (primitive-load (string-append name ".scm"))) names))

(define show
  (let ((write write) (newline newline) (port (current-output-port)))
    (lambda results
      (for-each (lambda (result) (write result port) (newline port)) results))))
