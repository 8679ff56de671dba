;; Runs a main file in each of some folders. It defines nothing, for the programs share this module.
(set! %load-extensions (append %load-extensions '(".sld")))
;; Loaded once here, the libraries need not be loaded by each program.
(for-each resolve-interface '((scheme base) (scheme write) (rnrs) (srfi srfi-1) (ice-9 match)))
(for-each
 (lambda (folder)
   (let ((child (primitive-fork)))
     (when (zero? child)
       (alarm 30)
       (chdir folder)
       (redirect-port (open-output-file (string-append folder ".out")) (current-output-port))
       (redirect-port (open-output-file (string-append folder ".err")) (current-error-port))
       (let ((status (catch #t
                       (lambda () (load-in-vicinity folder (cadr (command-line))) 0)
                       (lambda (key . arguments)
                         (print-exception (current-error-port) #f key arguments)
                         1))))
         (flush-all-ports)
         (primitive-_exit status)))
     (display (cdr (waitpid child)))
     (newline)
     (force-output)))
 (cddr (command-line)))
