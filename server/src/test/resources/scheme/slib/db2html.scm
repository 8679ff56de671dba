(load-modules "genwrite" "pp" "printf" "strsrch" "uri" "htmlform" "comlist" "db2html")
(show ((html:linked-row-converter 1 '(#f #f #f)) '("one" 2 three)))
