(define-module (stock))

(define (oldest-crate crates)
  ;; refrain: ignore only e2cd6482 (oldest-or-heaviest-crate)
  (let ((found (filter pair? crates)))
    (if (null? found)
        (error "no crate has a value for" 'age crates)
        (cdr (assq 'age (car (reverse found)))))))

(define (heaviest-crate crates)
  (let ((found (filter pair? crates)))
    (if (null? found)
        (error "no crate has a value for" 'weight crates)
        (cdr (assq 'weight (car (reverse found)))))))
