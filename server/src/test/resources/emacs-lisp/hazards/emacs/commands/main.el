;;; -*- lexical-binding: t -*-
(defun my--shout (text)
  "Shout TEXT."
  (declare (indent 1))
  (interactive (list (concat "a" "b")))
  (list (called-interactively-p 'any)
        (mapconcat #'upcase (split-string (concat text " " text) " " t) (make-string (+ 1 (length text)) ?-))))

(defun my--whisper (text)
  "Whisper TEXT."
  (interactive (list "c"))
  (list (called-interactively-p 'any)
        (mapconcat #'downcase (split-string (concat text " " text) " " t) (make-string (+ 1 (length text)) ?-))))

(defun my--documented () "Both the documentation and the value.")

(define-minor-mode my-mode
  "A mode."
  :lighter " My"
  (print (list 'mode my-mode)))

(print (list (call-interactively #'my--shout) (my--shout "x") (call-interactively #'my--whisper)))
(print (list (documentation 'my--documented t) (commandp (lambda () (interactive) (+ 1 2)))))
(my-mode 1)
