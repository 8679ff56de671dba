(load-modules "printf" "iso8601")
(show (time->iso-8601 1000000000) (time->iso8601 86399))
