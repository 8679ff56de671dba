(ns shop.util)
(defn rank [xs] (into [] (map-indexed (fn [i x] (str (inc i) ". " (* x 2) " of " (count xs))) (sort (distinct xs)))))
