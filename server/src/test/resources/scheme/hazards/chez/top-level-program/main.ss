;; A program may not define what it imports, nor define after an expression in a library.
;; rename-to: assp exists
(import (rnrs) (shapes))
(define (report n) (list (small n) (large n)))
(write (report 2))
