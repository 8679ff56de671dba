(ns main)
(defn one
  ([] (one 1 2))
  ([x] (if (pos? x) (recur (dec x)) :end))
  ([x & xs] (reduce (fn [total y] (let [r (inc y)] (+ total (* r r) (count xs)))) (dec x) xs)))
(defn two
  (^long [] 0)
  ([x] {:pre [(pos? x)]} (one x))
  ([x & xs] (reduce (fn [total y] (let [r (inc y)] (+ total (* r r) (count xs)))) (dec x) xs)))
(defmulti area :kind)
(defmethod area :box ([b] (area b 1)) ([b n] (* n (:w b) (:w b))))
(defn size (^String [s] (str s "!")))
(prn (one) (one 3) (two) (two 1) (two 1 2 3) (area {:kind :box :w 2}) (.length (size 1)))
