(ns shop.d (:require))
(defn rank [xs] (into [] (map-indexed (fn [i x] (str (inc i) ". " (* x 5) " of " (count xs))) (sort (distinct xs)))))
