;;; runner.el --- run a main file in each of some folders  -*- lexical-binding: t -*-

;; Each program runs twice, interpreted and then byte-compiled.  What it prints is followed by the
;; compiler's warnings, but for those that the first folder has too.  Emacs cannot fork, so between
;; two runs it forgets every symbol that it did not start with.

(mapc #'require '(bytecomp byte-opt cl-lib cl-macs cl-extra cl-seq subr-x seq pcase rx gv ert
                           easy-mmode derived help-fns warnings))
(let ((load-path (append (file-expand-wildcards "/usr/share/emacs/site-lisp/elpa/compat-*") load-path)))
  (require 'compat nil t))

;; Stand-ins for the macros of later versions that Debian's compat lacks.
(pcase-dolist (`(,name . ,expander)
               `((setopt . ,(lambda (name value) `(customize-set-variable ',name ,value)))
                 (static-if . ,(lambda (test then &rest else) (if (eval test t) then `(progn ,@else))))
                 (without-restriction . ,(lambda (&rest body) `(save-restriction (widen) ,@body)))
                 (with-restriction . ,(lambda (start end &rest body)
                                        `(save-restriction (narrow-to-region ,start ,end) ,@body)))
                 (incf . ,(lambda (&rest operands) `(cl-incf ,@operands)))))
  (unless (fboundp name)
    (defalias name (cons 'macro expander))))

(setq gc-cons-threshold 50000000)

(defvar runner-symbols (make-hash-table :test #'eq :size 50000))
(defvar runner-features features)
(defvar runner-warnings nil)
(defvar runner-accepted 'unknown)

(defun runner-forget ()
  "Undo what a program has defined."
  (let (made)
    (mapatoms (lambda (symbol) (unless (gethash symbol runner-symbols) (push symbol made))))
    (dolist (symbol made)
      (unintern symbol obarray)))
  (setq features runner-features))

(defun runner-load (main)
  "Return what loading MAIN prints."
  (unwind-protect
      (with-output-to-string
        (with-temp-buffer
          (load main nil t t)))
    (runner-forget)))

(defun runner-note (text &rest _)
  "Note the compiler's warning TEXT."
  (push text runner-warnings))

(defun runner-run (folder main)
  "Return all that MAIN prints in FOLDER, and the new warnings."
  (let* ((default-directory (file-name-as-directory folder))
         (load-path (cons folder load-path))
         (byte-compile-log-warning-function #'runner-note)
         (inhibit-message t)
         ;; The usual loader of sources prints to the terminal.
         (load-source-file-function nil)
         (interpreted (runner-load (expand-file-name main))))
    (setq runner-warnings nil)
    (dolist (file (directory-files folder t "\\`[^.].*\\.el\\'"))
      (unwind-protect
          (or (byte-compile-file file) (error "%s does not compile: %s" file runner-warnings))
        (runner-forget)))
    (when (eq runner-accepted 'unknown)
      (setq runner-accepted runner-warnings))
    (concat interpreted
            (runner-load (expand-file-name (concat main "c")))
            (string-join (seq-difference runner-warnings runner-accepted) "\n"))))

(let ((main (pop command-line-args-left))
      (coding-system-for-write 'utf-8))
  (mapatoms (lambda (symbol) (puthash symbol t runner-symbols)))
  (while command-line-args-left
    (let* ((folder (pop command-line-args-left))
           (failure "")
           (printed (condition-case problem
                        (runner-run folder main)
                      (error (setq failure (error-message-string problem)) ""))))
      (write-region printed nil (concat folder ".out") nil 'quiet)
      (write-region failure nil (concat folder ".err") nil 'quiet)
      (princ (if (equal failure "") "0\n" "1\n")))))

;;; runner.el ends here
