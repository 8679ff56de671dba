;; In a module, a procedure must be defined above the form that first calls it at load time.
;; rename-to: car list
;; Nothing here can be learned.
(module core ()
  (import scheme (only (chicken base) print) (chicken module))
  (export api)
  (define (step n) (+ n 1))
  (define (api n) (step n))
  (print (api 1)))
