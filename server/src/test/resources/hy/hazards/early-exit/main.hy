(defn sign [n]
  (when (< n 0)
    (return "negative"))
  "other")
(defn small [n]
  (print "checking" n "against" "the" "limits" "of" "this" "shop" "and" "its" "stock")
  (when (> n 9)
    (print "too" "large" n)
    (return None))
  (print "small" n))
(defn even [n]
  (print "checking" n "against" "the" "limits" "of" "this" "shop" "and" "its" "stock")
  (when (> n 9)
    (print "too" "large" n)
    (return None))
  (print "even" (% n 2)))
(defn drain [items]
  (while items
    (when (= (.pop items) 2)
      (break)))
  items)
(defn main []
  (small 3)
  (even 12)
  (print (sign -1) (sign 1) (drain [1 2 3]) "done"))
(main)
