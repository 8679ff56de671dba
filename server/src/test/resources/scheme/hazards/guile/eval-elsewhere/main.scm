;; The file that evaluates is not the one that has the data, nor the one that has the definition.
;; Nothing here can be learned.
(use-modules (runner))
(define (area n) (* n n))
(write (list (area 1) (run '(area 2))))
