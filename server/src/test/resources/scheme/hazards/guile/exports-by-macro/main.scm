;; Macros export what they define, and use a private name where they are expanded.
;; Nothing here can be learned.
(use-modules (api))
(write (list (double 1) (triple 2) (squared 3)))
