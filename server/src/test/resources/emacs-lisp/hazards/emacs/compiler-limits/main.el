;;; -*- lexical-binding: t -*-
;; Nothing here can be learned.
(require 'cl-lib)
(defun my--peek (name) (and (boundp name) (symbol-value name)))
(defmacro my--deep (&rest body) `(let ((depth 7)) ,@body))

(defun my--declare (n)
  (princ (* n 2))
  (defvar depth)
  (princ (* n 2))
  (list (let ((depth n)) (my--peek 'depth)) (list (my--deep (my--peek 'depth)))))

(defun my--nested (n)
  (progn (princ (- n 1)) (defvar level))
  (let ((level n)) (my--peek 'level)))

(defun my--scoped (n)
  (let ((m (1+ n))) (princ m) (defvar height))
  (let ((height n)) (list height (my--peek 'height))))

(defun my--early () (my--late))
(defvar late 1)
(defun my--late () (let ((late 2)) (my--peek 'late)))

(defun my--count (n)
  (cl-labels ((next (left sum) (if (= left 0) sum (next (1- left) (+ sum 2)))))
    (next n 0)))

(defun my--first (one _) one)
(defun my--size (cell) (push 1 (cdr cell)) (length cell))
(defun my--drop (kept dropped cell)
  (my--size cell)
  (let ((unused 3)) (list (my--first kept dropped) (my--first cell unused))))

(print (list (my--declare 1) (my--nested 2) (my--scoped 3) (my--early) (my--count 5000)
             (my--drop 1 2 (list 0))))
