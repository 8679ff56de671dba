(load-modules "withfile")
(with-output-to-file "scratch.txt"
  (lambda () (write '(a "b")) (write-char #\space) (display 'c)))
(show (with-input-from-file "scratch.txt"
        (lambda () (let* ((datum (read)) (next (peek-char)) (same (read-char))) (list datum next same)))))
