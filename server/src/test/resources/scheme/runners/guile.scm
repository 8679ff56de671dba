;; Runs a main file in each of some folders. It defines nothing, for the programs share this module.
(set! %load-extensions (append %load-extensions '(".sld")))
;; Loaded once here, the libraries need not be loaded by each program.
(for-each resolve-interface '((scheme base) (scheme write) (rnrs) (srfi srfi-1) (ice-9 match)))
(for-each
 (lambda (folder)
   (let ((child (primitive-fork)))
     (when (zero? child)
       (alarm 30)
       ;; A collection during the re-entry of a dynamic-wind makes Guile 3.0.8 lose the value that
       ;; is passed to the continuation. The limit stops a program that a wrong edit made endless.
       (gc-disable)
       (setrlimit 'data (expt 2 31) (expt 2 31))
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
