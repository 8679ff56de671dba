;;; -*- lexical-binding: t -*-
;; What package.el does: each form below a cookie runs before its file is loaded.
(with-temp-buffer
  (insert-file-contents "my-tool.el")
  (while (search-forward (concat "\n;;;" "###autoload") nil t)
    (pcase (read (current-buffer))
      (`(defun ,name . ,_) (autoload name "my-tool"))
      (form (eval form t)))))

(print (list (get 'my-tool 'greeting) (featurep 'my-tool)))
(print (funcall 'my-tool-run "b"))
(print (funcall 'my-tool-other "c"))
