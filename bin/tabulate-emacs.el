;;; tabulate-emacs.el --- print the table of what Emacs defines  -*- lexical-binding: t -*-

(defun tabulate-symbols (test)
  "Return the interned symbols that pass TEST."
  (let (found)
    (mapatoms (lambda (symbol) (when (funcall test symbol) (push symbol found))))
    found))

;; Before anything else is loaded.
(defconst tabulate-preloaded (tabulate-symbols #'fboundp))
(defconst tabulate-preloaded-variables (tabulate-symbols #'special-variable-p))

;; The functions of these libraries are listed too.
(mapc #'require '(cl-lib cl-macs cl-extra cl-seq subr-x seq map pcase rx gv ert ert-x eieio ring))

(defconst tabulate-prefix-threshold 60
  "So many variables with one first word are listed as that word alone.")

(defvar tabulate-rows (make-hash-table :test #'equal))

(defun tabulate-add (kind detail name)
  "Add NAME to the row of KIND and DETAIL."
  (let ((text (format "%s" name)))
    (unless (string-match-p "\\`tabulate-\\|\\`\\'\\|[^!-~]" text)
      (push text (gethash (format "%s\t%s" kind detail) tabulate-rows)))))

(defun tabulate-syntax-p (symbol)
  "Return non-nil if SYMBOL is a macro or a special form."
  (or (special-form-p symbol) (macrop symbol)))

(defun tabulate-indent (name indent)
  "Note how a use of NAME is indented, if INDENT is a number or `defun'."
  (when (or (natnump indent) (eq indent 'defun))
    (tabulate-add 'indent indent name)))

(defun tabulate-plain-p (code probes)
  "Return non-nil if CODE binds no lexical name, and uses PROBES only as expressions."
  (let ((plain (lambda (part) (tabulate-plain-p part probes)))
        (unseen (lambda (name)
                  (and (not (memq name probes))
                       (or (memq name '(nil &optional &rest _))
                           (special-variable-p name)
                           (not (eq name (intern-soft (symbol-name name)))))))))
    (pcase code
      ((pred atom) t)
      (`(quote ,data) (not (cl-intersection probes (flatten-tree data))))
      (`(setq ,name . ,rest) (and (funcall unseen name) (cl-every plain rest)))
      (`(,(or 'let 'let* 'lambda) ,names . ,body)
       (and (cl-every (lambda (it) (funcall unseen (or (car-safe it) it))) names)
            (cl-every plain (append (mapcar #'cdr-safe names) body))))
      (`(condition-case ,name . ,rest) (and (funcall unseen name) (cl-every plain rest)))
      (_ (cl-every plain code)))))

(defun tabulate-takes-expressions-p (macro)
  "Return non-nil if MACRO declares only expressions, and a trial expansion agrees."
  (let ((spec (get macro 'edebug-form-spec)))
    (and (or (eq spec t)
             (and (consp spec) (cl-subsetp spec '(form body &rest &optional))))
         (ignore-errors
           (let* ((arity (func-arity (cdr (indirect-function macro))))
                  (count (if (numberp (cdr arity)) (cdr arity) (1+ (car arity))))
                  (probes (mapcar (lambda (_) (gensym "probe")) (number-sequence 1 count)))
                  (code (macroexpand-all (cons macro probes)))
                  (literal (macroexpand-all (cons macro (mapcar #'symbol-name probes)))))
             (and (cl-subsetp probes (flatten-tree code))
                  (= (length (flatten-tree code)) (length (flatten-tree literal)))
                  (tabulate-plain-p code probes)))))))

(defun tabulate-loaded ()
  "Note what Emacs starts with, and what the common libraries add."
  (dolist (symbol tabulate-preloaded-variables)
    (unless (keywordp symbol)
      (tabulate-add 'variables 'preloaded symbol)))
  (dolist (symbol (tabulate-symbols #'fboundp))
    (let ((when (if (memq symbol tabulate-preloaded) 'preloaded 'library)))
      (tabulate-indent symbol (get symbol 'lisp-indent-function))
      (cond ((tabulate-syntax-p symbol)
             (tabulate-add 'macros when symbol)
             (when (and (macrop symbol) (tabulate-takes-expressions-p symbol))
               (tabulate-add 'macros 'plain symbol)))
            ((not (string-search "--" (symbol-name symbol)))
             (tabulate-add 'functions when symbol)
             ;; A file name may have a handler, which can do anything.
             (when (and (function-get symbol 'side-effect-free)
                        (subr-primitive-p (indirect-function symbol))
                        (not (string-search "file" (symbol-name symbol))))
               (tabulate-add 'functions 'quiet symbol))))))
  (require 'cl)
  (dolist (symbol (tabulate-symbols #'macrop))
    (unless (memq symbol tabulate-preloaded)
      (tabulate-add 'macros 'library symbol))))

(defun tabulate-other-builds ()
  "Note the variables of the C code, of which one build has only some."
  (with-temp-buffer
    (insert-file-contents-literally (expand-file-name internal-doc-file-name doc-directory))
    (while (re-search-forward "\x1fV\\(.*\\)" nil t)
      (let ((symbol (intern (match-string 1))))
        (unless (memq symbol tabulate-preloaded-variables)
          (tabulate-add 'variables 'library symbol))))))

(defun tabulate-source (file variables aliases)
  "Note the macros of FILE, and put its VARIABLES and ALIASES into those tables."
  (with-temp-buffer
    (insert-file-contents file)
    (while (re-search-forward "^ *(\\(\\(?:cl-\\)?def[a-z-]+\\) +'?\\([^][ \t\n()',;]+\\)" nil t)
      (let ((definer (match-string 1))
            (name (match-string 2))
            (start (match-beginning 0)))
        (pcase definer
          ((or "defmacro" "cl-defmacro")
           (unless (memq (intern name) tabulate-preloaded)
             (tabulate-add 'macros 'library name)
             (save-excursion
               (goto-char start)
               (ignore-errors
                 (let ((form (read (current-buffer))))
                   (tabulate-indent name (cadr (assq 'indent (assq 'declare form)))))))))
          ((or "defalias" "define-obsolete-function-alias")
           (when (looking-at "[ \t\n]+#?'\\([^ \t\n()]+\\)")
             (puthash name (match-string 1) aliases)))
          ((rx bos "def" (or "var" "const" "custom" (seq "ine-" (* nonl) (or "mode" "variable"))))
           (unless (or (looking-at ")") (memq (intern name) tabulate-preloaded-variables))
             (puthash name t variables))))))))

(defun tabulate-sources ()
  "Note the features, macros and variables of all the libraries."
  (let ((variables (make-hash-table :test #'equal))
        (aliases (make-hash-table :test #'equal))
        (folder (file-name-directory (locate-library "subr"))))
    (dolist (file (directory-files-recursively folder "\\.el\\(\\.gz\\)?\\'"))
      (tabulate-add 'features '- (car (split-string (file-name-nondirectory file) "\\.el")))
      (tabulate-add 'features '- (string-remove-prefix
                                  "cedet/" (car (split-string (file-relative-name file folder) "\\.el"))))
      (tabulate-source file variables aliases))
    (maphash (lambda (alias name)
               (when (member name (gethash "macros\tlibrary" tabulate-rows))
                 (tabulate-add 'macros 'library alias)))
             aliases)
    (pcase-dolist (`(,word . ,names)
                   (seq-group-by (lambda (name) (car (split-string name "-")))
                                 (hash-table-keys variables)))
      (let ((many (>= (length names) tabulate-prefix-threshold)))
        (when many
          (tabulate-add 'variables 'prefix word))
        (dolist (name names)
          (when (or (not many) (equal name word))
            (tabulate-add 'variables 'library name)))))))

(defun tabulate-print ()
  "Print the rows, sorted and in lines of a moderate length."
  (dolist (key (sort (hash-table-keys tabulate-rows) #'string<))
    (let ((names (sort (delete-dups (gethash key tabulate-rows)) #'string<)))
      (when (equal key "features\t-")
        ;; Only the libraries of CEDET are required with their folder.
        (setq names (seq-filter (lambda (name)
                                  (string-match-p "\\`\\(ede/\\|semantic/\\|srecode/\\|[^/]*\\'\\)" name))
                                names)))
      (dolist (line (seq-partition names 12))
        (princ (format "%s\t%s\n" key (string-join line " ")))))))

(let ((inhibit-message t))
  (tabulate-loaded)
  (tabulate-other-builds)
  (tabulate-sources)
  (tabulate-print))

;;; tabulate-emacs.el ends here
