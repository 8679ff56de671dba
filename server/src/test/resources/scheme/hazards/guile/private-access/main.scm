;; Private names are reached by @@, under another spelling and through a macro.
;; Nothing here can be learned.
(use-modules (vault))
(define-syntax-rule (secret name) (@@ (vault) name))
(write (list ((@@ (vault) one) 1) ((secret two) 2) (all 3) ((@ (vault) all) 4)))
