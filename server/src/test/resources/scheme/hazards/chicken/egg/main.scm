;; An egg's module, with a private helper that an exported macro needs.
;; rename-to: print add1 sub1 assert time
(load "shapes.scm")
(import shapes)
(write (list (small 1) (large 2) (halved 8)))
