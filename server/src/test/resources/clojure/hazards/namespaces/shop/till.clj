(ns shop.till
  (:require [clojure.set :as s]
            [shop.util :as u]))
(defn bill [xs]
  (list ::kind (into [] (map (fn [x] (str "item " x ": " (* x 4) " of " (count xs))) (take 9 (sort (distinct (remove nil? (flatten xs)))))))))
