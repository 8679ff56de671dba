(load-modules "glob")
(show ((filename:substitute?? "*.scm" "*.html") "list.scm")
      ((filename:substitute-ci?? "a?c*" "x?z*") "ABCdef")
      ((filename:substitute?? "*.c" (lambda (stem) (list 'stem stem))) "main.c"))
