;; A variable is taken from a module as an object, by a name that is computed.
;; Nothing here can be learned.
(use-modules (core))
(define core (resolve-module (list 'core)))
(variable-set! (module-variable core (string->symbol "step")) -)
(write (api 1))
