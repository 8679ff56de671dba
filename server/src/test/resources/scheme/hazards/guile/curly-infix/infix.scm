#!curly-infix
(define (mixed n) {twice(n) + n})
