;; A module loads a plain file, which then defines, assigns and exports in it.
;; Nothing here can be learned.
(use-modules (host))
(write (list (api 1) (extra 2)))
