;; An export is named only in data, for an environment that is built while the program runs.
;; Nothing here can be learned.
(import (scheme base) (scheme write) (scheme eval))
(write (eval '(s:area 2) (environment '(scheme base) '(prefix (shapes) s:))))
