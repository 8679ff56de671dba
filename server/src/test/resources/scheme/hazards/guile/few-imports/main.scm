;; The library has neither let nor lambda, so no edit may write them.
;; Nothing here can be learned.
(import (scheme write) (scheme base) (terse))
(write (list (pairs (open-input-string "abcd")) (one #f) (two #t)))
