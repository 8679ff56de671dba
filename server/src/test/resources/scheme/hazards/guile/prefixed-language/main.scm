;; Everything is imported under a prefix, and define is an ordinary procedure.
;; Nothing here can be learned.
(import (scheme write) (prefixed))
(write (run 2))
