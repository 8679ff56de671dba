(import (scheme base) (rooms))

(define hall (carpet 2 5))
(define study (carpet 3 4))
