;; Another module looks an export up by its name.
;; Nothing here can be learned.
(define tools (resolve-interface '(tools)))
(write ((module-ref tools 'step) 1))
