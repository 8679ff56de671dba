;;; shelf.el --- Keep a list of books  -*- lexical-binding: t -*-

;;; Commentary:

;; A small package with copies in it.  Try `refrain learn . --diff'.

;;; Code:

(defvar shelf-books
  '((:title "Tides" :year 1998 :pages 320)
    (:title "Moss" :year 2011 :pages 144))
  "The books, each a property list.")

(defun shelf-sorted (property)
  "Return the books in the order of their PROPERTY, a number."
  (sort (copy-sequence shelf-books)
        (lambda (a b) (< (plist-get a property) (plist-get b property)))))

(provide 'shelf)
;;; shelf.el ends here
