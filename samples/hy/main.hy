;; A ferry's ticket desk.

(defn sell-foot-ticket [till count]
  (when (< count 1)
    (raise (ValueError "a ticket is for at least one")))
  (let [price (* count 4)]
    (.append till price)
    (print "sold" count "on foot" "for" price)
    (print "the till holds" (sum till))
    price))

(defn sell-bicycle-ticket [till count]
  (when (< count 1)
    (raise (ValueError "a ticket is for at least one")))
  (let [price (* count 6)]
    (.append till price)
    (print "sold" count "with a bicycle" "for" price)
    (print "the till holds" (sum till))
    price))

(defn sell-car-ticket [till count]
  (when (< count 1)
    (raise (ValueError "a ticket is for at least one")))
  (let [price (* count 25)]
    (.append till price)
    (print "sold" count "with a car" "for" price)
    (print "the till holds" (sum till))
    price))

(defn main []
  (let [till []]
    (sell-foot-ticket till 3)
    (sell-bicycle-ticket till 2)
    (sell-car-ticket till 1)
    (print "largest sale:" (max till))))

(main)
