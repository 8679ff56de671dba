;; One module imports the other, whose exports are listed in its header.
(load "left.scm")
(load "right.scm")
(import left right)
(write (list (one 1) (two 2) (three 3)))
