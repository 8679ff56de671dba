;; A use above a definition is expanded as whatever the name meant until then.
;; rename-to: while load match receive assert define-record-type include parameterize use-modules λ
;; Nothing here can be learned.
(use-modules (ice-9 match) (ice-9 receive) (srfi srfi-9))
(define (start) (list (fetch 3)))
(define (fetch k) (* k 2))
(write (start))
