;; Two files that never name each other share a top level, through a list of files to load.
;; Nothing here can be learned.
(for-each load '("base.scm" "patch.scm"))
(write (list (price 2) (quoted-price)))
