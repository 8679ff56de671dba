;;; -*- lexical-binding: t -*-
;; rename-to: it
(defmacro my-aif (test then)
  (declare (debug t))
  `(let ((it ,test)) (if it ,then 'nothing)))

(defmacro my-twice (&rest body)
  (declare (indent 0))
  `(dotimes (_ 2) ,@body))

(defmacro my-all (&rest forms)
  (declare (debug t))
  (cons 'list forms))

(defmacro my-shown (form) (declare (debug t)) `(list ',form ,form))
(defmacro my-bump (place) (declare (debug t)) `(setq ,place (1+ ,place)))

(defun my--one (cell it)
  (my-twice
    (setcar cell (+ (car cell) (if (cdr cell) (* 3 (length cell)) (abs (1- (car cell))))))
    (setcdr cell (cons (format "%s" 'one) (cdr cell))))
  (my-aif (car cell) (list it (lambda () it) (1+ it))))

(defun my--two (cell count)
  (my-twice
    (setcar cell (+ (car cell) (if (cdr cell) (* 3 (length cell)) (abs (1- (car cell))))))
    (setcdr cell (cons (format "%s" 'two) (cdr cell))))
  (my-all (1+ count) (my-bump count) (1+ count) (my-shown (1+ count))))

(print (funcall (nth 1 (my--one (list 1) 0))))
(print (list (my--two (list 2) 5) (my-aif (1+ 1) (* it 2))))
