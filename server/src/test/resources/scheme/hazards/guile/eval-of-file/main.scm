;; The code that is evaluated is read from a file that is not Scheme's by its name.
;; Nothing here can be learned.
(define (area n) (* n n))
(write (list (area 1) (primitive-eval (call-with-input-file "job.txt" read))))
