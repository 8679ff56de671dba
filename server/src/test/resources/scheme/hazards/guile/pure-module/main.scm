;; A pure module has only what it selects.
;; Nothing here can be learned.
(use-modules (bare))
(write (run 1))
