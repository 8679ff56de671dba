(load-modules "printf" "solid")
(show (solid:box 2) (solid:sphere 1.5 "shiny") (solid:cone 1 3) (solid:disk 2 0.1 "matte"))
