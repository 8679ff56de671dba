;;; -*- lexical-binding: t -*-
(defvar my-base-width 4)

(defun my-base-pad (text) (concat text (make-string my-base-width ?_)))

(provide 'my-base)
