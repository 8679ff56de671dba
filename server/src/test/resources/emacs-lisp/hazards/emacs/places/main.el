;;; -*- lexical-binding: t -*-
(require 'cl-lib)
(cl-defstruct my-box size)

(defun my--left (box cell)
  (cl-incf (my-box-size box) (length cell))
  (push (format "%s:%s" 'left (my-box-size box)) (cdr cell))
  (setf (car cell) (* 2 (my-box-size box))))

(defun my--right (box cell)
  (cl-incf (my-box-size box) (length cell))
  (push (format "%s:%s" 'right (my-box-size box)) (cdr cell))
  (setf (car cell) (* 2 (my-box-size box))))

(defun my--note (table) (setf (alist-get 'key table) 1) table)
(defun my--take (stack) (list (pop stack) (car stack) (pop stack) (car stack)))

(let ((box (make-my-box :size 1)) (cell (list 0)) (alist nil) (items (list 1 2 3)))
  (my--left box cell)
  (my--right box cell)
  (print (list cell (my--note alist) alist (my--take items) items)))
