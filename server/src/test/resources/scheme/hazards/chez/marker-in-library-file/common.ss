(define version 1)
#!eof
Notes.
