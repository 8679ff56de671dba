;; A record defines names that are written nowhere, and a macro exports a private name.
;; rename-to: make-point point-x point? point-x-set! 1+
;; Nothing here can be learned.
(import (chezscheme) (geometry))
(write (list (origin) (doubled 2)))
