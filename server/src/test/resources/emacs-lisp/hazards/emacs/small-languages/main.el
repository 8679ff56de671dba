;;; -*- lexical-binding: t -*-
;; rename-to: it in digit
(require 'cl-lib)

(defun my--adder (k) (lambda (y) (+ y k)))

(defun my--first (items)
  (cl-dolist (item items)
    (when (> item 1) (cl-return (* item 2)))))

(defun my--kind (form digit)
  (pcase form
    (`(add ,x ,x) (list 'double x))
    (`(,(and op (pred symbolp)) . ,rest) (list op (length rest) digit))
    ((rx (let word (+ digit))) word)))

(defun my--evens (items)
  (cl-loop for item in items for index from 1 when (= (% item 2) 0)
           collect (format "%d: %d" index (* item item))))

(defun my--odds (items)
  (cl-loop for item in items for index from 1 when (= (% item 2) 1)
           collect (format "%d: %d" index (* item item))))

(print (mapcar (lambda (fn) (funcall fn 0)) (cl-loop for n in '(1 2) collect (my--adder n))))
(print (list (my--first '(1 2 3)) (my--evens '(1 2)) (my--odds '(3 4))))
(print (list (my--kind '(add 1 1) 0) (my--kind '(add 1 2) 0) (my--kind "a12" 0)))
(print (cl-loop for cell in '((1) nil) when (car cell) collect it))
