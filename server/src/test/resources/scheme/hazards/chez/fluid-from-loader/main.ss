;; The loader binds a loaded procedure for a while.
;; Nothing here can be learned.
(load "parts.ss")
(write (list (all 1) (fluid-let ([two list]) (all 2))))
