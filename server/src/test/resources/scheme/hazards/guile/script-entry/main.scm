#!/bin/sh
exec guile -e start -s "$0" "$@"
!#
;; Nothing here can be learned.
(define (start arguments) (write 'started))
(define (other) (start '()))
(other)
