;;; -*- lexical-binding: t -*-
;; Nothing here can be learned.
(defvar my-count 0)
(defun my--next () (setq my-count (1+ my-count)))
(defun my--once (w h) (let* ((area (* w h)) (more (+ area 1))) (list more area)))
(defun my--order () (let ((a (my--next)) (b (my--next))) (list b a)))
(defun my--stale () (let ((before my-count)) (my--next) before))
(defun my--fresh () (let ((cell (list 1)) (text "a")) (list (eq cell cell) (eq text text))))
(defun my--late (n) (let ((next (my--next)) (m (1+ n))) (lambda (n) (list n m next))))
(defun my--guard (x) (let ((head (car x))) (condition-case nil head (error 'caught))))
(defun my--place () (let ((here (point))) (with-temp-buffer (list here (point)))))
(defun my--set (n) (let ((old n) (step 2)) (setq n (+ n step)) (princ n) (list old n)))
(defun my--call (items) (let ((f #'1+) (g (lambda (x) (* 2 x)))) (funcall g (apply f items))))
(defun my--bare (n) (let* (found (m (1+ n)) (was found) (n nil)) (push m found) (list found was n)))
(insert "text")
(print (list (my--once 2 3) (my--order) (my--stale) (my--fresh) (funcall (my--late 1) 5)
             (ignore-errors (my--guard 1)) (my--place) (my--set 1) (my--call '(1)) (my--bare 1)))
#@00 (never " read
