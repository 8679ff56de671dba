;;; -*- mode: emacs-lisp -*- -*- lexical-binding: t -*-
;; Nothing here can be learned.
(defun my--weigh (n) (format "%s%s" n (symbol-value 'unit)))
(defun my--gather (n)
  (let ((found nil) (unit "g") (twice (* 2 n)))
    (add-to-list 'found (my--weigh twice))
    (set 'found (cons (length found) found))
    found))
(defun my--half (n) (let ((half (/ n 2))) (list half half)))
(print (list (my--gather 2) (my--half 8)))
