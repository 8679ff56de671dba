(ns shop.b
  #?(:clj (:require [clojure.edn :as edn])
     :cljs (:require [cljs.reader :as edn])))
(defn rank [xs] (into [] (map-indexed (fn [i x] (str (inc i) ". " (* x 3) " of " (count xs))) (sort (distinct xs)))))
