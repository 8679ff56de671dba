;; One file is included by two modules, in which its free name means two things.
;; Nothing here can be learned.
(use-modules ((left) #:prefix l:) ((right) #:prefix r:))
(write (list (l:twice 3) (r:twice 3)))
