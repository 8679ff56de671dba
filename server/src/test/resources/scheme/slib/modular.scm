(load-modules "modular")
(show (map (lambda (k) (modular:normalize -5 k)) '(-12 -5 0 5 6 17))
      (modular:* -50 17 33)
      (modular:expt -50 3 20))
