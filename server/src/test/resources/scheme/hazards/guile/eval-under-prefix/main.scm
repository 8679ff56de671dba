;; The evaluator is imported under a prefix.
;; Nothing here can be learned.
(use-modules ((ice-9 eval-string) #:prefix e:))
(define (area n) (* n n))
(write (list (area 1) (e:eval-string "(area 2)")))
