;; An importer assigns an exported variable under a prefix.
;; Nothing here can be learned.
(use-modules ((paint) #:prefix p:))
(set! p:colour (lambda (n) 'red))
(write (p:draw 1))
