;; The main.judge of each hazard implements its language in Scheme, and then calls `run`.
(use-modules (ice-9 match) (language tree-il) (srfi srfi-1))

;; Primitives that only record their operands.
(define-syntax-rule (constructors name ...)
  (begin (define (name . operands) (cons 'name operands)) ...))

(define (forms-in file)
  (call-with-input-file file
    (lambda (port)
      (append-map (match-lambda (('include other) (forms-in other)) (form (list form)))
                  (unfold eof-object? identity (lambda (last) (read port)) (read port))))))

(define (globals-in form module)
  (save-module-excursion
   (lambda ()
     (set-current-module module)
     (tree-il-fold (lambda (code names) (if (toplevel-ref? code) (cons (toplevel-ref-name code) names) names))
                   (lambda (code names) names)
                   '()
                   (macroexpand form)))))

;; Evaluates files in which no names but these mean anything, and prints the values of their forms.
;; A pair gives a name the meaning of another.
(define* (run names files #:key (definers '()) before-use)
  (define top (make-module))
  (define (definition? form) (and (pair? form) (memq (car form) definers)))
  (define (name-of form) (if (pair? (cadr form)) (caadr form) (cadr form)))
  (define forms (append-map forms-in (filter file-exists? files)))
  (define (import! name meaning) (module-add! top name (module-variable (current-module) meaning)))
  (for-each (match-lambda ((name . meaning) (import! name meaning)) (name (import! name name))) names)
  (pair-for-each
   (match-lambda
     ((form . later)
      (when (and before-use
                 (pair? (lset-intersection eq? (globals-in form top) (map name-of (filter definition? later)))))
        (error "a name is used above its definition in" form))
      (let ((value (eval form top)))
        (unless (definition? form) (write value) (newline)))))
   (if before-use forms (append (filter definition? forms) (remove definition? forms)))))
