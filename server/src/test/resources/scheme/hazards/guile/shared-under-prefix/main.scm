;; The second module sees the first under a prefix, and has a name of its own that the first exports.
(use-modules (left) ((right) #:select (two three)))
(write (list (one 1) (two 2) (three 3)))
