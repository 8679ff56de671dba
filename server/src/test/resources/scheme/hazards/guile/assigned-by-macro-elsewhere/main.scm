;; An imported macro assigns a name of its own module, and its operand.
;; Nothing here can be learned.
(use-modules (patch))
(define (mine n) (+ n 1))
(define (run n) (mine n))
(mute)
(replace mine)
(write (list (run 1) (speak 2)))
