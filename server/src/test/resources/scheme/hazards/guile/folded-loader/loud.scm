#!fold-case
(WRITE (LIST (AREA 2) (side 3)))
