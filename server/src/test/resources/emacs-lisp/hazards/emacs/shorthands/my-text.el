;;; -*- lexical-binding: t -*-
(defmacro my-text-when-let (bindings &rest body) `(let ,bindings (list ,@body)))
(defun my-text--pad (n) (make-string n ?.))
(defun t-pad (n) (list n))
(defun my-text-third (n)
  (when (> n 0) (princ (t-pad n)) (princ (list (* n n) (1+ n) (make-string n ?c))) (terpri)))
(defun my-text-name (n) (list (max n 2) (1+ n)))
(provide 'my-text)
