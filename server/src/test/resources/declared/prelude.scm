;; The main.judge of each hazard implements its language in Scheme, and then calls `run`.
(use-modules (ice-9 match) (srfi srfi-1))

;; Primitives that only record their operands.
(define-syntax-rule (constructors name ...)
  (begin (define (name . operands) (cons 'name operands)) ...))

(define (forms-in file)
  (call-with-input-file file
    (lambda (port)
      (append-map (match-lambda (('include other) (forms-in other)) (form (list form)))
                  (unfold eof-object? identity (lambda (last) (read port)) (read port))))))

(define (mentions? name form)
  (if (pair? form) (or (mentions? name (car form)) (mentions? name (cdr form))) (eq? name form)))

;; Evaluates files in which no names but these mean anything, and prints the values of their forms.
;; A pair gives a name the meaning of another.
(define* (run names files #:key (definers '()) before-use)
  (define top (make-module))
  (define (definition? form) (and (pair? form) (memq (car form) definers)))
  (define (name-of form) (if (pair? (cadr form)) (caadr form) (cadr form)))
  (define forms (append-map forms-in (filter file-exists? files)))
  (define (import! name meaning) (module-add! top name (module-variable (current-module) meaning)))
  (for-each (match-lambda ((name . meaning) (import! name meaning)) (name (import! name name))) names)
  (when before-use
    (pair-for-each
     (match-lambda
       ((form . later)
        (for-each (lambda (name) (when (mentions? name form) (error "used too early:" name)))
                  (map name-of (filter definition? later)))))
     forms))
  (for-each (lambda (form) (eval form top)) (filter definition? forms))
  (for-each (lambda (form) (write (eval form top)) (newline)) (remove definition? forms)))
