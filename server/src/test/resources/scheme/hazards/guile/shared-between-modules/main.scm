;; A function for both modules is exported, and must not hide a name of a third, or be left out of a selection.
(use-modules (left) (right) (third))
(write (list (one 1) (two 2) (three 3) (box-max 4)))
