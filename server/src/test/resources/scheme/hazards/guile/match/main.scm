;; rename-to: else x
(use-modules (ice-9 match))

(define (loud x) (display x) x)
(define (small? n) (< n 10))

(define (area shape)
  (match shape
    (('square (? small? w)) (list 'small (* w w) (+ w w w w) (sqrt (* 2 w w))))
    ((or ('box w w) ('flat _ w)) (loud 1))
    (else (cond (else 'other)))))
(define (cost shape)
  (match shape
    (('square (? small? s)) (list 'small (* s s) (+ s s s s) (sqrt (* 2 s s))))
    ((or ('box s s) ('flat _ s)) (loud 2))
    (else (cond (else 'other)))))
;; Two variables match what one that is repeated does not.
(define (mass shape)
  (match shape
    (('square (? small? s)) (list 'small (* s s) (+ s s s s) (sqrt (* 2 s s))))
    (('box s t) (loud 3))
    (else (cond (else 'other)))))

(define (pick x) (match '(1 2) (`(,a ,b) (=> next) (if (odd? x) (next) (list a x))) (_ 'odd)))

(for-each (lambda (it) (write (list (area it) (cost it) (mass it))))
          '((square 2) (box 1 1) (box 1 2) (flat 1 2)))
(write (let ((a 4)) (list (pick a) (pick 3))))
