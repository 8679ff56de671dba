;; An exported procedure's body names what its importer cannot see, or sees otherwise.
;; Nothing here can be learned.
(use-modules (lib))
(define (helper n) (- n))
(define (max a b) 'mine)
(write (list (api 1) (top 1) (helper 2) (max 1 2) (+ 1 (helper 3))))
