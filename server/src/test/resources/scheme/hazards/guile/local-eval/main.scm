;; The environment of a body is captured, so its locals are named in data.
;; Nothing here can be learned.
(use-modules (ice-9 local-eval))
(define (scope size) (let ((half (/ size 2))) (the-environment)))
(write (local-eval '(list size half) (scope 4)))
