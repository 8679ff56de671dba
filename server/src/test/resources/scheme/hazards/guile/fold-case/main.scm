;; Where case is folded, a name in capitals is the same name.
(load "folded.scm")
(write (list 'row (* 1 2 3) (+ 4 5 6) (- 7 8 9) (max 10 11) (max 12 13) 1))
(write (list 'row (* 1 2 3) (+ 4 5 6) (- 7 8 9) (max 10 11) (max 12 13) 2))
