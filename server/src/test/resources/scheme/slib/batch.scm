(load-modules "paramlst" "batch")
(define (write-line line port) (display line port) (newline port))
(define (batch:write-header-comment parameters name port) (write-line "header" port))
(for-each (lambda (dialect)
            (show (call-with-output-string
                    (lambda (port)
                      (batch:call-with-output-script
                       `((batch-dialect ,dialect) (operating-system linux))
                       port
                       (lambda (out) (display dialect out)))))))
          '(unix dos vms amigaos system *unknown*))
