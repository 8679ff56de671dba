;; A module replaces a core procedure and a core macro for its importers.
;; Nothing here can be learned.
(use-modules (loud))
(define (both x) (list x x))
(define (never x) 0)
(write (list (both (abs 1)) (never (abs 2)) (when #f (abs 3))))
