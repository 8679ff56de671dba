;; The script moves into a module, and then sees its private names.
;; Nothing here can be learned.
(use-modules (core))
(set-current-module (resolve-module '(core)))
(write (list (api 1) (helper 2)))
