(defn odd [n]
  (print "at" n "on" "the" "way" "down" "to" "zero" "by" "ones")
  (if (= n 0) False (even (- n 1))))
(defn even [n]
  (print "at" n "on" "the" "way" "down" "to" "zero" "by" "ones")
  (if (= n 0) True (odd (- n 1))))
(print (odd 2))
(defn fact [n] (if (< n 2) 1 (* n (fact (- n 1)))))
(print (fact 4) (even 1))
