;;; tabulate-emacs.el --- print the table of what Emacs defines  -*- lexical-binding: t -*-

;; Given folders of later sources, it prints only what those add to this Emacs.

(defun tabulate-symbols (test)
  "Return the interned symbols that pass TEST."
  (let (found)
    (mapatoms (lambda (symbol) (when (funcall test symbol) (push symbol found))))
    found))

;; Before anything else is loaded.
(defconst tabulate-preloaded (tabulate-symbols #'fboundp))
(defconst tabulate-preloaded-variables (tabulate-symbols #'special-variable-p))

(defconst tabulate-libraries
  '(cl-lib cl-macs cl-extra cl-seq subr-x seq map pcase rx gv ert ert-x eieio ring)
  "The functions of these libraries are listed too.")

(mapc #'require tabulate-libraries)

(defvar tabulate-prefix-threshold 60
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
    (while (re-search-forward "^ *(\\(?:cl-\\|compat-\\)?\\(def[a-z-]+\\) +'?\\([^][ \t\n()',;]+\\)" nil t)
      (let ((definer (match-string 1))
            (name (match-string 2))
            (start (match-beginning 0)))
        (pcase definer
          ("defmacro"
           (unless (memq (intern name) tabulate-preloaded)
             (tabulate-add 'macros 'library name)
             (save-excursion
               (goto-char start)
               (ignore-errors
                 (let ((form (read (current-buffer))))
                   (tabulate-indent name (cadr (assq 'indent (assq 'declare form)))))))))
          ((or "defalias" "define-obsolete-function-alias")
           (when (and (eq (char-before (match-beginning 2)) ?')
                      (looking-at "[ \t\n]+#?'\\([^ \t\n()]+\\)"))
             (puthash name (match-string 1) aliases)))
          ((rx bos "def" (or "var" "const" "custom" (seq "ine-" (* nonl) (or "mode" "variable"))))
           (unless (or (looking-at ")") (memq (intern name) tabulate-preloaded-variables))
             (puthash name t variables))))))))

(defun tabulate-files (folder)
  "Return the files of Lisp in FOLDER, but for tests."
  (seq-remove (lambda (file) (string-match-p "-tests\\.el\\|\\`test/" (file-relative-name file folder)))
              (directory-files-recursively folder "\\`[^.].*\\.el\\(\\.gz\\)?\\'")))

(defun tabulate-feature (file)
  "Return the name of FILE without its endings."
  (car (split-string file "\\.el")))

(defun tabulate-sources (folder)
  "Note the features, macros and variables of all the libraries in FOLDER."
  (let ((variables (make-hash-table :test #'equal))
        (aliases (make-hash-table :test #'equal)))
    (dolist (file (tabulate-files folder))
      (tabulate-add 'features '- (tabulate-feature (file-name-nondirectory file)))
      ;; Only the libraries of CEDET are required with their folder.
      (when (string-match "/cedet/\\(.*/.*\\)" file)
        (tabulate-add 'features '- (tabulate-feature (match-string 1 file))))
      (tabulate-source file variables aliases))
    (maphash (lambda (alias name)
               (when (or (member name (gethash "macros\tlibrary" tabulate-rows))
                         (member name (gethash "macros\tpreloaded" tabulate-rows)))
                 (unless (memq (intern alias) tabulate-preloaded)
                   (tabulate-add 'macros 'library alias))))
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

(defun tabulate-matches (file regexp)
  "Return the first group of each match in FILE of REGEXP."
  (with-temp-buffer
    (insert-file-contents file)
    (let (case-fold-search)
      (cl-loop while (re-search-forward regexp nil t) collect (match-string 1)))))

(defun tabulate-later-functions (folder)
  "Note the functions that the sources in FOLDER start with, autoload or supply for older versions."
  (let* ((files (tabulate-files folder))
         (loadup (seq-find (lambda (file) (string-search "/loadup.el" file)) files))
         (common (append (mapcar #'symbol-name tabulate-libraries)
                         (and loadup (tabulate-matches loadup "(load \"\\(?:.*/\\)?\\([^\".]+\\)"))))
         (definition (rx (or "(" "(cl-" (seq (* " ") "(compat-"))
                         (or "defun" "defsubst" "defgeneric" "defalias" "define-inline")
                         (+ " ") (? "'") (group (+ (not (any "][ \t\n()',;")))))))
    (dolist (file files)
      (let ((whole (or (not loadup) (member (tabulate-feature (file-name-nondirectory file)) common))))
        (dolist (name (tabulate-matches file (concat (if whole "^" "^;;;###autoload\n") definition)))
          (tabulate-add 'functions 'library name)))))
  (dolist (file (directory-files-recursively folder "\\.[cm]\\'"))
    (dolist (name (tabulate-matches file "^DEFUN (\"\\([^\"]+\\)"))
      (tabulate-add 'functions 'library name))
    (dolist (name (tabulate-matches file "^ *DEFVAR_[A-Z_]+ (\"\\([^\"]+\\)"))
      (tabulate-add 'variables 'library name))))

(defun tabulate-later (folders)
  "Keep only the rows that the sources in FOLDERS add.
Nothing in them counts as preloaded, since a package may run on this Emacs too."
  (let ((known (make-hash-table :test #'equal))
        (kind (lambda (key) (car (split-string key "\t")))))
    (maphash (lambda (key names)
               (dolist (name names)
                 (puthash (cons (if (equal key "variables\tprefix") key (funcall kind key)) name) t known)))
             tabulate-rows)
    (dolist (folder folders)
      (let ((tabulate-prefix-threshold most-positive-fixnum))
        (tabulate-sources folder))
      (tabulate-later-functions folder))
    (let ((macros (gethash "macros\tlibrary" tabulate-rows)))
      (dolist (key (hash-table-keys tabulate-rows))
        (cl-callf2 seq-remove
            (lambda (name)
              (pcase key
                ("variables\tprefix" t)
                ((guard (gethash (cons (funcall kind key) name) known)) t)
                ("variables\tlibrary"
                 (and (string-search "-" name)
                      (gethash (cons "variables\tprefix" (car (split-string name "-"))) known)))
                ("functions\tlibrary"
                 (or (string-search "--" name) (member name macros) (gethash (cons "macros" name) known)))))
            (gethash key tabulate-rows))))))

(defun tabulate-print ()
  "Print the rows, sorted and in lines of a moderate length."
  (dolist (key (sort (hash-table-keys tabulate-rows) #'string<))
    (dolist (line (seq-partition (sort (delete-dups (gethash key tabulate-rows)) #'string<) 12))
      (princ (format "%s\t%s\n" key (string-join line " "))))))

(let ((inhibit-message t)
      (later (mapcar #'expand-file-name command-line-args-left)))
  (setq command-line-args-left nil)
  (tabulate-loaded)
  (tabulate-other-builds)
  (tabulate-sources (file-name-directory (locate-library "subr")))
  (when later
    (tabulate-later later))
  (tabulate-print))

;;; tabulate-emacs.el ends here
