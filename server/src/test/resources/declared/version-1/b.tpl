(row 1 2 3 (both (cell a) (wall 4 5)))
(row 1 2 3 (both (wall 4 5) (cell b)))
