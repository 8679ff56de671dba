;; The included file is not one of the project's, and sees a private name and a local.
;; Nothing here can be learned.
(use-modules (shape))
(write (describe 2))
