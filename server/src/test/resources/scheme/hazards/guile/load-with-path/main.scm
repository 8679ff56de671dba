;; Files are found along a path that the program sets, and two have one name.
;; Nothing here can be learned.
(add-to-load-path (string-append (getcwd) "/second"))
(load-from-path "util")
(define (step n) 'redefined)
(write (run 1))
