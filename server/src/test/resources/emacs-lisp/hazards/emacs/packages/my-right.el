;;; -*- lexical-binding: t -*-
(require 'my-base)

(defun my-right (word)
  (let ((my-base-width (+ 3 (length word))))
    (concat ">" (upcase (my-base-pad word)) (make-string (* 2 (length word)) ?.) "|")))

(provide 'my-right)
