;;; -*- lexical-binding: t -*-
(defun my--opens (text)
  (list (string-search (string ?\( ?\;) text) (memq (aref text 0) (list ?( ?) ?" ?\C-x ? )) [text (car text)] `[,text]))

(defun my--closes (text)
  (list (string-search (string ?\) ?\;) text) (memq (aref text 0) (list ?( ?) ?" ?\C-x ? )) [text (car text)] `[,text]))

(defun my--odd\ name (a\;b) (list a\;b 1. 1.0 #x1F -1e2 '\1 ?é ?\N{DIGIT ONE} '#1=(1) '#1#))
(defun my--plain (x) (* x 2))

(print (list (my--opens "(;") (my--closes "\");") (my--odd\ name 1) (my--pl\ain 2) (my--plain 3)))
