;; The loaded file has no sign of its own, so it is read as this one is.
(load "parts.scm")
(write (list (small 1) (large 2) (tagged 3)))
