;;; -*- lexical-binding: t -*-
(require 'compat)
(defcustom my-width 1 "Width." :type 'integer :group 'lisp)
(defcustom my-height 1 "Height." :type 'integer :group 'lisp)

(defun my--widen (step)
  (setopt my-width (min 90 (+ step (* 2 step))))
  (princ (format "%s by %s, %s" my-width my-height (make-string (1+ step) ?-))))

(defun my--heighten (step)
  (setopt my-height (min 90 (+ step (* 2 step))))
  (princ (format "%s by %s, %s" my-width my-height (make-string (1+ step) ?-))))

(defun my--whole ()
  (without-restriction
    (list (point-max) (upcase (buffer-substring 1 (1- (point-max)))) (count-lines 1 2))))

(defun my--part ()
  (with-restriction 2 (point-max)
    (list (point-min) (upcase (buffer-substring 3 (1- (point-max)))) (count-lines 3 4))))

(defun my--drain (items cache)
  (let ((sum 0))
    (while-let ((item (pop items)) ((> item 0)))
      (incf sum (with-memoization (gethash item cache) (princ item) (* item item))))
    sum))

(defun my--shadow (my-local) (setq-default my-local 2) my-local)
(defun my--old (n) (static-if (> emacs-major-version 99) (list (my-future n)) (1+ n)))
(defun my--older (n) (if (eval-when-compile (> emacs-major-version 99)) (list (my-future n)) n))

(my--widen 2)
(my--heighten 3)
(insert "one two")
(narrow-to-region 2 6)
(print (list (my--whole) (my--part) (my--drain (list 2 2 3 0 4) (make-hash-table))
             (my--shadow 1) (default-value 'my-local) (my--old 1) (my--older 1)))
