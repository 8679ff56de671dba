;; A new export must not clash in a library that imports everything, nor be missed by one that picks.
(import (rnrs) (left) (right))
(define (box-max n) n)
(write (list (one 1) (two 2) (three 3) (box-max 4)))
