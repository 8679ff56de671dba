;; The load is in a helper, in a file of its own.
;; Nothing here can be learned.
(load "loader.scm")
(need "parts")
(set! step (lambda (n) 'assigned))
(write (list (run 1) (only-here 2)))
