;;; Extracts the polygon of a.rfn, renames the new function and saves, as a user would.
(require 'eglot)
(setq last-nonmenu-event 13
      make-backup-files nil
      eglot-sync-connect t)
(advice-add 'y-or-n-p :override (lambda (&rest _) t))
(advice-add 'completing-read :override
            (lambda (_prompt choices &rest _)
              ;; Eglot selects the expression at point, so Extract function comes first.
              (message "%s" (cl-find "Extract common" (mapcar #'car choices)
                                     :test #'string-prefix-p))))

(find-file "a.rfn")
;; Eglot connects after the next command, and a batch run has none.
(run-hooks 'post-command-hook)
(search-forward "(C ")
(call-interactively 'eglot-code-actions)

;; Nothing is saved yet, so this works only if the edited buffers have reached the server.
(dolist (buffer (eglot--managed-buffers (eglot-current-server)))
  (with-current-buffer buffer (eglot--signal-textDocument/didChange)))
(goto-char (point-max))
(search-backward " 6 2)")
(eglot-rename "renamed")
(save-some-buffers t)
(eglot-shutdown (eglot-current-server))
