;; An argument with an effect must not overtake the effects of the shared part.
(define (say x) (write x) (display " ") x)

(define (a) (list (say 'first) (say 'second) (vector (say 'third) (say 'fourth) 1) (say 'last)))
(define (b) (list (say 'first) (say 'second) (vector (say 'third) (say 'fourth) 2) (say 'last)))
(define (c) (list (say 'first) (say 'second) (vector (say 'third) (say 'fourth) 3) (say 'last)))
(define (d)
  (list (say 'first) (say 'second) (vector (say 'third) (say 'fourth) (say 'own)) (say 'last)))

(write (list (a) (b) (c) (d)))
