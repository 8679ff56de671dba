;; The loader defines a macro under a name that the loaded file would take for a procedure.
;; Nothing here can be learned.
(define-syntax-rule (square e) (list 'e e e))
(load "uses.scm")
(write (run 1))
