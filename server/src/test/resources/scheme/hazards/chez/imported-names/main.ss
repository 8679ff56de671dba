;; No definition in a library may take a name that the library imports, though it never uses it.
;; rename-to: make-error assp fold-left condition record? list-sort &error
(library (checks) (export checks) (import (rnrs))
  (define (blame who) (list who 'failed))
  (define checks
    (list (lambda (who text a b) (assertion-violation who text a b (blame who) 1))
          (lambda (who text a b) (assertion-violation who text a b (blame who) 2))
          (lambda (who text a b) (assertion-violation who text a b (blame who) 3))
          (lambda (who text a b) (assertion-violation who text a b (blame who) 4)))))
(import (checks))
(write (length checks))
