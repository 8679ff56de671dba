(ns shop.till
  (:require [clojure.set :as s]
            [shop.util :as u]))
(defn bill [xs]
  (list ::kind (into [] (map (fn [x] (str "item " x ": " (* x 4) " of " (count xs))) (sort (distinct xs))))))
