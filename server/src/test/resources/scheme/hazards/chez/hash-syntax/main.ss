;; Primitives, boxes, sized vectors, gensyms and shared structure.
(define (small n) (list 'box n (* n n) (+ n 1 2) (- n 3 4) (max n 5) 1))
(define (large n) (list 'box n (* n n) (+ n 1 2) (- n 3 4) (max n 5) 2))
(define (first-of car) (#%car (#2%list car)))
(define (boxed n) [list (unbox '#&n) '#3(n) '#vfx(1) '#vu8(2) (gensym? '#{n one}) n])
(define (shared n) (list '#0=(n   n) '#0# #1=(+ n 1) #1#))
(write (list (small 1) (large 2) (first-of 3) (boxed 4) (shared 5)))
