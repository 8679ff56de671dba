;;; -*- lexical-binding: t -*-
;; rename-to: depth fill-column
(defun my--early (n)
  (let ((late n))
    (list late (my--late))))

(defvar depth 0)
(defvar late 'global)

(defun my--late () late)
(defun my--depth () (setq depth (1+ depth)))

(defun my--one (step)
  (let ((depth (* step 10)) (fill-column 7))
    (my--depth)
    (list depth (my--depth) depth (format "%s of %s" step fill-column))))

(defun my--two (step)
  (let ((depth (* step 20)) (fill-column 7))
    (my--depth)
    (list depth (my--depth) depth (format "%s of %s" step fill-column))))

(defun my--peek () (if (boundp 'scoped) (symbol-value 'scoped) 'none))

(defun my--scoped (x)
  (defvar scoped)
  (let ((scoped x))
    (my--peek)))

(defun my--closure (level)
  (let ((depth level))
    (lambda () (list depth level))))

(print (list (my--early 1) (my--one 1) (my--two 2) (my--scoped 3) (funcall (my--closure 4))))
