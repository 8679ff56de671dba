;;; Extracts two selections, declares a macro and ignores the suggestion that this brings.  -*- lexical-binding: t -*-
(require 'eglot)
(setq last-nonmenu-event 13
      make-backup-files nil
      eglot-sync-connect t)

(defun visit (file)
  (find-file file)
  ;; Eglot connects after the next command, and a batch run has none.
  (run-hooks 'post-command-hook))

(defun act (text title)
  "Select TEXT, and choose the action whose title starts with TITLE, once it is offered."
  (cl-letf (((symbol-function 'completing-read)
             (lambda (_prompt choices &rest _)
               (or (cl-find title (mapcar #'car choices) :test #'string-prefix-p)
                   (error "Not among %s" (mapcar #'car choices)))))
            ((symbol-function 'y-or-n-p) #'always))
    (eglot--signal-textDocument/didChange)
    (goto-char (point-min))
    (search-forward text)
    (let ((start (match-beginning 0))
          (end (match-end 0)))
      (while (not (with-demoted-errors "%S" (eglot-code-actions start end nil t) t))
        (accept-process-output nil 0.5)))))

(visit "rooms.scm")
(act "(* w d)" "Extract variable")
(act "(+ w w d d)" "Extract function")

(visit "ledger.scm")
(act "(with-ledger" "Treat 'with-ledger' as")
(act "(with-ledger" "Ignore this suggestion ('")
(save-some-buffers t)
(eglot-shutdown (eglot-current-server))
