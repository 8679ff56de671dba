;; A function for several included files goes into the first, and stays private to the library.
(load "shapes.sld")
(import (shapes))
(write (list early (late 2) (last 3)))
