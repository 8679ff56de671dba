;; A module's body is in a file of its own, and has nothing but what the module imports.
;; rename-to: print add1 sub1 assert
(load "shapes.scm")
(import (rename shapes (small little)))
(write (list (little 1) (large 2) (shapes#half 4)))
