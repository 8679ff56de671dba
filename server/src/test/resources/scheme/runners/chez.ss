;; Runs a main file in each of some folders. It defines nothing, for the programs share this top level.
(load-shared-object "libc.so.6")
(let ([fork (foreign-procedure "fork" () int)]
      [wait (foreign-procedure "wait" (u8*) int)]
      [alarm (foreign-procedure "alarm" (int) int)]
      [status (make-bytevector 4)])
  (define (run folder)
    (let ([out (open-output-file (string-append folder ".out"))]
          [err (open-output-file (string-append folder ".err"))])
      (alarm 30)
      (current-directory folder)
      (current-output-port out)
      (let ([code (guard (condition [#t (display-condition condition err) 1])
                    (load (car (command-line-arguments)))
                    0)])
        (close-port out)
        (close-port err)
        (exit code))))
  (for-each (lambda (folder)
              (when (zero? (fork)) (run folder))
              (wait status)
              (printf "~a\n" (bytevector-s32-native-ref status 0))
              (flush-output-port))
            (cdr (command-line-arguments))))
