;; An imported macro names a global and a local of the file that uses it.
;; Nothing here can be learned.
(use-modules (sly))
(define (log-it n) (list 'logged n))
(define (run it) (logged))
(write (list (run 1) (log-it 2)))
