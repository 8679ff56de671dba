(setv total 0)
(defn up [n]
  (let [count 0 old count]
    (while (< count n)
      (+= count 2)
      (print "counting" count "of" n "from" old "and" "going" "on" "in" "steps" "of" "two"))
    (+ count old)))
(defn down [n]
  (let [count 0 old count]
    (while (< count n)
      (+= count 3)
      (print "counting" count "of" n "from" old "and" "going" "on" "in" "steps" "of" "two"))
    (- count old)))
(defn local [n]
  (setv total (* n 2))
  (print "local" (+ total 1) "is" "not" "the" "global" "one" "at" "all" n)
  (for [item [1 2]]
    (print "item" item))
  (print "last" (+ item total)))
(defn bump [n] (+= n 1) n)
(defn peek [] (+ total 1))
(defn hide [n] (setv total n) (+ (peek) total))
(let [n 5]
  (print (up 3) (down 4) (local 5) (bump n) n (hide 7)))
