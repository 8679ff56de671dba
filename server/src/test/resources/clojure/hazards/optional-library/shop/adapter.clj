(ns shop.adapter (:require [absent.library]))
(defn rank [xs] (into [] (map-indexed (fn [i x] (str (inc i) ". " (* x 4) " of " (count xs))) (sort (distinct xs)))))
