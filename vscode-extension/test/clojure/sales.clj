(ns sales
  (:require [clojure.string :as str]
            [util :as u]))

(defn report [orders]
  (str "Sold, by " (u/title :variety) ":"
       (->> (group-by :variety orders)
            (map (fn [[variety rows]] [variety (reduce + (map :euros rows))]))
            (sort-by second >)
            (map (fn [[variety total]] (format "%n  %-10s %5d" variety total)))
            (str/join))))
