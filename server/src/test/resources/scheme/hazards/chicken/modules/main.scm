;; A module exports everything, and another's private name is reached by its full name.
;; rename-to: print add1 when
;; Nothing here can be learned.
(module open * (import scheme)
  (define (inner n) (+ n 1))
  (define (outer n) (inner n)))
(module closed (api) (import scheme (prefix open o:))
  (define (hidden n) (o:outer n))
  (define (api n) (hidden n)))
(import open closed)
(write (list (inner 1) (api 2) (closed#hidden 3)))
