;; A second file opens the same module, and replaces two of its procedures.
;; Nothing here can be learned.
(use-modules (core))
(save-module-excursion (lambda () (load "patch.scm")))
(write (api 1))
