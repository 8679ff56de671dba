(ns shop.till)
(defn rank [xs] (into [] (map-indexed (fn [i x] (str (inc i) ". " (* x 3) " of " (count xs))) (sort (distinct xs)))))
