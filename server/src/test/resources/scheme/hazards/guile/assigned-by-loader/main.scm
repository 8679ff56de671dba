;; The file that loads a library replaces one of its procedures.
(load "hooks.scm")
(set! first-step (lambda (n) (list 'replaced n)))
(write (list (small 1) (large 2) (map (lambda (step) (step 1)) steps)))
