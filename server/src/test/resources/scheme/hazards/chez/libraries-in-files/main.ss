;; Libraries in files of their own, with renamed exports and imports.
;; rename-to: assp remp t:double
;; Nothing here can be learned.
(import (rnrs) (prefix (tools) t:) (rename (only (tools) triple) (triple thrice)))
(define (run n) (list (t:double n) (thrice n)))
(write (run 2))
