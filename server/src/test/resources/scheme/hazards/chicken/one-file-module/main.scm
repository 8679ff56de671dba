;; The rest of the file assigns what its module exports.
;; Nothing here can be learned.
(module core (api two)
  (import scheme)
  (define (two n) (+ n 2))
  (define (api n) (two n)))
(import core)
(set! two list)
(write (api 1))
