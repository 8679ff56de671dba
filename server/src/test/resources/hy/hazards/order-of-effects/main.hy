(defn noisy [x] (print "got" x) x)
(defn backwards [a b] (print "first" b) (print "then" a))
(defn guarded [test value] (if test value 0))
(defn north [log]
  (print "opening" "the" "log" (len log))
  (.append log (noisy 1))
  (print "closing" "the" "log" (len log) "for" "today"))
(defn south [log]
  (print "opening" "the" "log" (len log))
  (.append log (noisy 2))
  (print "closing" "the" "log" (len log) "for" "today"))
(let [log [] before (len log)]
  (north log)
  (south log)
  (backwards (noisy 3) 4)
  (print before (guarded False (noisy 5)))
  (print (and [] (noisy 6)))
  (backwards (.pop log) (len log)))
