(define (need name) (primitive-load (string-append name ".scm")))
