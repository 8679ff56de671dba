;; Imports swap and prefix standard names, so let, list and car are not what they seem.
;; Nothing here can be learned.
(import (scheme write) (scheme base) (swapped))
(write (run (open-input-string "abc")))
