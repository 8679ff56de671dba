;; Declarations come from a branch and from another file.
;; Nothing here can be learned.
(import (scheme write) (split))
(write (list (one 1) (two 2)))
