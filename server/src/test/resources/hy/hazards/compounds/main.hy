;; rename-to: point math
(import math)
(defn length [point] (math.hypot point.real point.imag))
(defn left [point scale]
  (print "at" point.real f"{scale} {(* 2 scale)}")
  (print "the" "length" "is" (length point) "times" scale "in" "all" "so" "far"))
(defn right [point scale]
  (print "at" point.real f"{scale} {(* 2 scale)}")
  (print "the" "length" "is" (length point) "times" scale "in" "all" "so" "far"))
(let [spot (complex 3 4) other spot]
  (left spot 2)
  (right other 3)
  (print other.imag (spot.conjugate) (.conjugate other) (round 2.567 :ndigits 1)))
