;; The script uses a whole module rather than its interface.
;; Nothing here can be learned.
(module-use! (current-module) (resolve-module '(core)))
(write (list (api 1) (helper 2)))
