;; A name reaches its user through a module that passes on a whole interface.
;; Nothing here can be learned.
(use-modules (front))
(write (list (inner 1) (other 2)))
