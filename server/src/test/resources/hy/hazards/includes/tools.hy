(defn edge [] "**")
(defn frame [text] (+ (edge) text (edge)))
(defn voucher [name amount]
  (print (frame "Voucher") "for" name "over" amount "coins")
  (print "with" "thanks" "from" "all" "of" "us" "at" "the" "shop"))
