;; Files that load into one top level must not give one name to two new functions.
(load "one/util.scm")
(load "two/util.scm")
(write (list (a 1) (b 2) (c 3) (d 4)))
