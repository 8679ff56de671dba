;; Each module has its own globals, and its own new functions.
(use-modules (metric) (imperial))
(write (list (km 1) (km2 2) (miles 1) (miles2 2)))
