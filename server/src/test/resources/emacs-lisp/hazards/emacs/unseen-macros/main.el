;;; main.el --- macros that look like functions  -*- lexical-binding: t -*-
;; Their definitions are in a string, so nothing in sight says what they are.
(eval-and-compile
  (eval (read "(progn
    (defmacro store (name value) `(setq ,name ,value))
    (defmacro widened (form) `(save-restriction (widen) ,form))
    (defmacro if-compiled-with (test then else) (if (eval test t) then else)))")
        t))
(defvar my-width 1)
(defvar my-height 1)

(defun my-widen (by)
  (store my-width (min 90 (+ 4 (* by by))))
  (when (and (numberp by) (< 0 by 50))
    (princ (format "%d more, %d at most\n" by (max 10 (* 3 by))))))
(defun my-heighten (by)
  (store my-height (min 90 (+ 4 (* by by))))
  (when (and (numberp by) (< 0 by 50))
    (princ (format "%d more, %d at most\n" by (max 10 (* 3 by))))))
(defun my-doubled (n)
  (store n (* 2 n))
  (list n (+ n 1)))
(defun my-ends ()
  (list (point-max) (widened (list (point-max) (1- (point-max))))))
(defun my-newest ()
  (if-compiled-with (< emacs-major-version 0) (list (my-not-yet 1)) 0))

(my-widen 2)
(my-heighten 3)
(with-temp-buffer
  (insert "a few words")
  (narrow-to-region 2 5)
  (print (list my-width my-height (my-doubled 4) (my-ends) (my-newest))))
