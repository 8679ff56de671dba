;; A second file opens the same module, and shares its private names.
;; Nothing here can be learned.
(use-modules (core))
(save-module-excursion (lambda () (load "more.scm")))
(write (list (api 1) ((@@ (core) extra) 2)))
