;; An export and an import in other spellings.
;; Nothing here can be learned.
(use-modules (odd))
(write (one 1))
(write (#{two}# 2))
