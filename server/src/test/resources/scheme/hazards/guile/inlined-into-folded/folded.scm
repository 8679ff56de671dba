#!fold-case
(write (tag 1))
