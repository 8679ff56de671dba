;; Copies in two modules look the same, but one name in them means two things.
(use-modules (left) (right))
(write (list (one 1) (two 2) (three 3) (four 4)))
