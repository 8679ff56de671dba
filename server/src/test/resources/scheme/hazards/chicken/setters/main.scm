;; A setter is attached to a procedure, and require loads a file by a symbol.
;; Nothing here can be learned.
(import (chicken base) (chicken load))
(require 'parts)
(define cell (list 1))
(define (content) (car cell))
(set! (setter content) (lambda (new) (set-car! cell new)))
(set! (content) 5)
(define (step n) 'redefined)
(write (list (content) (run 1)))
