;;; -*- lexical-binding: t -*-
(require 'my-left)
(require 'my-right)

(print (list (my-left "a") (my-right "b")))
