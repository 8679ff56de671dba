;; The module exports whatever it has, and a new name there would hide one of the importer's.
;; rename-to: shared
;; Nothing here can be learned.
(use-modules (open) (other))
(write (list (inner 1) (outer 2) (shared)))
