;; No lexical-binding here.
(defun my--seen () (list (symbol-value 'n) (symbol-value 'text)))

(defun my--one (who)
  (let ((parts (split-string who "-")))
    (list (length parts) (concat "<" (car parts) ">") (+ 1 (length who)) (my--seen))))

(defun my--two (who)
  (let ((parts (split-string who "-")))
    (list (length parts) (concat "[" (car parts) ">") (+ 2 (length who)) (my--seen))))

(defun my--adder (k) (lambda (x) (+ x k)))
(defun my--each (k fn) (funcall fn k))

(let ((n 5) (text "outer") (k 100))
  (print (list (my--one "a-b") (my--two "c") (funcall (my--adder 1) 2)))
  (print (my--each 1 (lambda (y) (+ y k))))
  (print (mapcar (lambda (z) (* z 2)) '(1 2))))
