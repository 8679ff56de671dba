;; An assignment and a redefinition in other spellings, from another file.
;; Nothing here can be learned.
(load "parts.scm")
(set! #{one}# (lambda (n) 'assigned))
(define (#{two}# n) 'redefined)
(write (all 1))
