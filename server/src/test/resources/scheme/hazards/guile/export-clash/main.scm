;; A new name for an export must be free in each importer too, as a global and as a local.
;; rename-to: mine size shared iota
;; Nothing here can be learned.
(use-modules (first) (other))
(define (mine size) (list (grow size) (shared) (iota 1)))
(write (mine 1))
