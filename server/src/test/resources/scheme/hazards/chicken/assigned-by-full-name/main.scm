;; A private procedure is assigned by its full name, and an export by its importer.
;; Nothing here can be learned.
(load "core.scm")
(import core)
(set! core#one -)
(set! two list)
(write (api 1))
