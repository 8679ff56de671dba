;; A read of a pair or a global stays after the write that comes before it.
(define cell (list 0))
(define total 0)
(define (pick) 'old)

(define (step!)
  (set-car! cell (+ (car cell) 1))
  (set! total (+ total 10))
  (let ((now total)) (set! pick (lambda () now))))

(define (show x) (write (if (procedure? x) (x) x)))

(define (a) (step!) (display "value: ") (show 1) (display " (checked)") (newline) (display "-"))
(define (b) (step!) (display "value: ") (show 2) (display " (checked)") (newline) (display "-"))
(define (c) (step!) (display "value: ") (show 3) (display " (checked)") (newline) (display "-"))
(define (d)
  (step!) (display "value: ") (show (car cell)) (display " (checked)") (newline) (display "-"))
(define (e) (step!) (display "value: ") (show total) (display " (checked)") (newline) (display "-"))
(define (f) (step!) (display "value: ") (show pick) (display " (checked)") (newline) (display "-"))

(a) (b) (c) (d) (e) (f)
