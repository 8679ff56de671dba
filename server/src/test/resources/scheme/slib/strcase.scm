(load-modules "strcase")
(show (string-upcase "Mixed case 1") (string-downcase "Mixed CASE 2") (string-upcase ""))
