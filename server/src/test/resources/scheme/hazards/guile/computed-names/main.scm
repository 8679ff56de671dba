;; Names are put together while the program runs.
;; Nothing here can be learned.
(define (on-start) 'started)
(define (on-stop) (list (on-start) 'stopped))
(define (fire event)
  ((module-ref (current-module) (symbol-append 'on- event))))
(write (list (fire 'start) (fire 'stop)))
