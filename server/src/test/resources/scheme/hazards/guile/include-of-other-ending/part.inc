(area (+ size 1))
