;;; -*- lexical-binding: t -*-
;; rename-to: list my--twice
(require 'cl-lib)

(defun my--twice (list)
  (list list list))

(defun my--hooked (n) (* n 7))

(defun my--plain (my--twice)
  (format "%S and %S" (mapcar #'my--twice (list my--twice 1 2)) (cons (length (my--twice 3)) (my--twice 4))))

(defun my--again (item)
  (format "%S and %S" (mapcar #'my--twice (list item 1 2)) (cons (length (my--twice 3)) (my--twice 4))))

(defun my--local (item)
  (cl-flet ((my--twice (x) (vector x x x))
            (list (&rest all) (reverse all)))
    (format "%S %S" (mapcar #'my--twice (list item 1 2)) (my--plain item))))

(defun my--apply (fn x) (funcall fn (funcall fn x)))

(print (list (my--plain 'a) (my--again 'b) (my--local 'c)))
(print (list (my--apply #'1+ 1) (my--apply (lambda (k) (* k k)) 2) (funcall 'my--hooked 1)))
