;; Two modules import each other, and one runs its copy while the other is half loaded.
(use-modules (left) (right))
(write (list (one 1) early (two 2)))
