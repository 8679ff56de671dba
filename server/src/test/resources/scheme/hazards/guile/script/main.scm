#!/bin/sh
exec guile -s "$0" "$@"
!#
;; -*- coding: utf-8 -*-
(write (list 'row (* 1 2 3) (+ 4 5 6) (- 7 8 9) (max 10 11) (string-length "é") 1))
(write (list 'row (* 1 2 3) (+ 4 5 6) (- 7 8 9) (max 10 11) (string-length "é") 2))
