(define left "<")
(define right ">")
(define ups 0)
(define downs 0)
(define (tick!) (set! ups (+ ups 1)) (set! downs (- downs 1)))

(define (open n) (let loop ((i 0)) (when (< i n) (display (list i (* n n))) (display left) (loop (+ i 1)))))
(define (shut n) (let loop ((i 0)) (when (< i n) (display (list i (* n n))) (display right) (loop (+ i 1)))))

(define (up n) (unless (< n 0) (tick!) (write (list (- n 1) (+ n 2) ups (* 2 n))) (tick!)))
(define (down n) (unless (< n 0) (tick!) (write (list (- n 1) (+ n 2) downs (* 2 n))) (tick!)))

(define (walk items)
  (let ((sum 0))
    (do ((rest items (cdr rest))) ((null? rest))
      (when (> sum 0) (display "sum ") (display (list sum (* sum sum) (length rest))) (newline))
      (set! sum (+ sum (car rest))))))

;; The call of the loop assigns the variable.
(define (unwind n)
  (let ((depth 0))
    (let loop ((i n))
      (set! depth (+ depth 1))
      (when (> i 0) (loop (- i 1)) (display (list depth (* depth i) (+ i 1)))))))

;; The loop runs again after the assignment.
(define (resume n)
  (let ((again (let loop ((i 0)) (display (list i n (* n 2))) loop)))
    (set! n (* n 10))
    (again 1)
    (set! n 0)))

(define (promised n)
  (let ((later (list (- n 1) (delay (list n (* n 5))))))
    (set! n (+ n 1))
    (display (force (cadr later)))
    (set! n 0)))

(define-syntax-rule (postponed body) (lambda () body))
(define (wrapped n)
  (let ((later (list (+ n 2) (postponed (list n (* n 7))))))
    (set! n (+ n 1))
    (display ((cadr later)))
    (set! n 0)))

(open 2) (shut 3) (up 1) (down 2) (walk '(1 2 3)) (unwind 2) (resume 1) (promised 2) (wrapped 3)
