(define (string-capitalize-first text) text)
(load-modules "genwrite" "obj2str" "format")
(show (format #f "~8,2f|~f|~10,3e|~e|~$|~g" 3.14159 2.5 1234.5 0.01 19.5 42.0))
