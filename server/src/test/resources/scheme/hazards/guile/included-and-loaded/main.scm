;; A library's part is also loaded on its own, so its private names are public there.
(primitive-load-path "part.scm")
(write (list (half 8) (small 1) (large 2)))
