;; Chicken keeps its macros apart from variables, so a procedure cannot take a macro's name.
;; rename-to: time assert module declare rec cut select receive
;; Nothing here can be learned.
(import (chicken base))
(define (fetch k) (* k 2))
(write (fetch 3))
