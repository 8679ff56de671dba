(load-modules "comlist" "srfi-1")
(show (call-with-values (lambda () (%cars+cdrs '((1 2) (3 4)))) list)
      (call-with-values (lambda () (%cars+cdrs '((1 2) ()))) list)
      (call-with-values (lambda () (%cars+cdrs/no-test '((a b) (c d) (e)))) list))
