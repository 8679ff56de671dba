;; A record at the top level defines names that are written nowhere.
;; rename-to: make-point point-x point?
;; Nothing here can be learned.
(define (early n) (+ n 1))
(define-record-type point (fields x))
(write (early 1))
