(ns shop.c #?(:cljs (:require [clojure.string])))
(defn rank [xs] (into [] (map-indexed (fn [i x] (str (inc i) ". " (* x 4) " of " (count xs))) (sort (distinct xs)))))
