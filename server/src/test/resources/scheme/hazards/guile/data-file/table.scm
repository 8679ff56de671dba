("north" (list 1 2 3 4 5 6 7 8 9 10 11 12 13 14))
("south" (list 1 2 3 4 5 6 7 8 9 10 11 12 13 14))
(region east (list 1 2 3 4 5 6 7 8 9 10 11 12 13 14))
(region west (list 1 2 3 4 5 6 7 8 9 10 11 12 13 14))
