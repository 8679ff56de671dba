;;; my-tool.el --- a package  -*- lexical-binding: t -*-
;;;###autoload

(defun my-tool-run (word)
  (list (upcase (concat word "-" word)) (length (split-string (concat word ",x") ",")) (string-to-char word)))

(defun my-tool-other (word)
  (list (upcase (concat word "+" word)) (length (split-string (concat word ",x") ",")) (string-to-char word)))

;;;###autoload
(setplist 'my-tool (list 'greeting (upcase (concat "a" "-" "a"))))

(eval-and-compile
  (defun my-tool--sum (items) (apply #'+ (mapcar #'abs items))))

(defmacro my-tool--total (&rest items) (* 2 (my-tool--sum items)))

(print (list (my-tool--total 1 -2) (eval-when-compile (+ 1 (my-tool--sum '(3))))))

(provide 'my-tool)
