;;; pages.el --- Pages -*- lexical-binding: t -*-

(defun pages-first-title (book)
  (let ((limit 3))
    (dolist (page (plist-get book :pages))
      (when (> (length (plist-get page :title)) limit)
        (message "%s is over the limit of %d" (plist-get page :title) limit)))))

(defun pages-last-title (book)
  (let ((limit 80))
    (dolist (page (plist-get book :pages))
      (when (> (length (plist-get page :title)) limit)
        (message "%s is over the limit of %d" (plist-get page :title) limit)))))
