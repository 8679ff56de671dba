;;; shelf-list.el --- Show the books  -*- lexical-binding: t -*-

;;; Commentary:

;; The two commands differ in a title and a property.

;;; Code:

(require 'shelf)

(defun shelf-list-by-year ()
  "Show the books, the oldest first."
  (interactive)
  (with-current-buffer (get-buffer-create "*Shelf*")
    (let ((inhibit-read-only t))
      (erase-buffer)
      (insert (propertize "By year" 'face 'bold) "\n")
      (dolist (book (shelf-sorted :year))
        (insert (format "%5d  %s\n" (plist-get book :year) (plist-get book :title)))))
    (display-buffer (current-buffer))))

(defun shelf-list-by-length ()
  "Show the books, the shortest first."
  (interactive)
  (with-current-buffer (get-buffer-create "*Shelf*")
    (let ((inhibit-read-only t))
      (erase-buffer)
      (insert (propertize "By length" 'face 'bold) "\n")
      (dolist (book (shelf-sorted :pages))
        (insert (format "%5d  %s\n" (plist-get book :pages) (plist-get book :title)))))
    (display-buffer (current-buffer))))

(provide 'shelf-list)
;;; shelf-list.el ends here
