(define (loud x) (display x) x)

(define (row name cells) `(tr (@ (class "wide row")) (th (b ,name)) ,@(map list cells) (td ,(loud 1))))
(define (foot name cells) `(tr (@ (class "wide row")) (th (b ,name)) ,@(map list cells) (td ,(loud 2))))
(define (head name cells) `(tr (@ (class "wide row")) (th (b ,name)) ,@(map list cells) (td ,(loud 3))))

;; The list is copied before it changes.
(define (copied items) `((,@items end) ,(set-car! items 0) items))

(define (double n) (* 2 n))
(define (doubling e) `(double ,e))
(define-macro (doubled e) (doubling e))

(write (list (row 'a '(1)) (foot 'b '()) (head 'c '(1 2))))
(write (copied (list 1 2)))
(write (doubled 4))
