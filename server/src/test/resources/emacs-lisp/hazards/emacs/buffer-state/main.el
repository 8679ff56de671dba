;;; -*- lexical-binding: t -*-
(defvar-local my-label "none")

(defun my--forward ()
  (save-excursion
    (goto-char (point-min))
    (re-search-forward "\\([a-z]+\\) \\([a-z]+\\)" nil t)
    (list (match-string 1) (point) (upcase (match-string 2)) (buffer-size) my-label)))

(defun my--backward ()
  (save-excursion
    (goto-char (point-min))
    (re-search-forward "\\([a-z]+\\) \\([a-z]+\\)" nil t)
    (list (match-string 0) (point-max) (upcase (match-string 2)) (buffer-size) my-label)))

(defun my--elsewhere (size label)
  (with-temp-buffer
    (setq my-label "other")
    (list size label (buffer-size))))

(defun my--guarded (value)
  (condition-case problem
      (unwind-protect (list value (car (point))) (insert "!"))
    (error (list (car problem) (buffer-size)))))

(insert "one two three")
(setq my-label "own")
(print (list (my--forward) (my--backward) (my--elsewhere (buffer-size) my-label)))
(print (list (my--guarded (point)) (point) (match-end 0) (string-match "b" "ab") (match-end 0)))
