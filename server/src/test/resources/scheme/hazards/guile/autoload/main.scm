;; A module is named only by an autoload, and by a string.
;; Nothing here can be learned.
(define-module (main) #:autoload (late) (slow))
(write (list (slow 1) (eval-string "((@@ (late) hidden) 2)")))
