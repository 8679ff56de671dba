;;; Extracts the copies in a package, and checks that Emacs stays in charge of the rest.  -*- lexical-binding: t -*-
(require 'eglot)
(setq last-nonmenu-event 13
      make-backup-files nil
      eglot-sync-connect t)

(find-file "shelf-list.el")
;; Eglot connects after the next command, and a batch run has none.
(run-hooks 'post-command-hook)

(cl-assert (eglot-managed-p))
(cl-assert (eq (xref-find-backend) 'elisp))
(cl-assert (memq 'elisp-eldoc-funcall eldoc-documentation-functions))
(search-forward "(erase-buf")
(cl-assert (not (eglot-completion-at-point)))

(cl-letf (((symbol-function 'completing-read)
           (lambda (_prompt choices &rest _)
             (cl-find "Extract common" (mapcar #'car choices) :test #'string-prefix-p)))
          ((symbol-function 'y-or-n-p) #'always))
  (eglot-code-actions (point) (point) nil t))

(save-some-buffers t)
(eglot-shutdown (eglot-current-server))
