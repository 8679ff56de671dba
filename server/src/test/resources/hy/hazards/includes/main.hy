(import tools *)
(defn receipt [name amount]
  (print (frame "Receipt") "for" name "over" amount "coins")
  (print "with" "thanks" "from" "all" "of" "us" "at" "the" "shop"))
(defn refund [name amount]
  (print (frame "Refund") "for" name "over" amount "coins")
  (print "with" "thanks" "from" "all" "of" "us" "at" "the" "shop"))
(receipt "Ada" 3)
(refund "Bo" 2)
(voucher "Cy" 1)
