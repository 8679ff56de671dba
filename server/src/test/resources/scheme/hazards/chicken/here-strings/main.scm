;; A here string keeps its blanks and brackets, and #<# evaluates what follows a hash.
(define (small n) (list 'box n (* n n) (+ n 1 2) (- n 3 4) (max n 5) 1))
(define (large n) (list 'box n (* n n) (+ n 1 2) (- n 3 4) (max n 5) 2))
(define (unit) "cm")
(define (plain) #<<TEXT
  a)   (list 'box n (* n n) (+ n 1 2) (- n 3 4) (max n 5) 3) "
TEXT
)
(define (filled width height)
  (string-append #<#END
    #width   by #{height} #(unit)
END
    (unit)))
(write (list (small 1) (large 2) (plain) (filled 3 4)))
