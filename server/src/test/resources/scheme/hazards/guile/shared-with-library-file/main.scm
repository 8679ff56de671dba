;; The library file is a module, and the copies use a name that only their own modules import.
(use-modules (left) (right))
(write (list (one 1) (two 2)))
