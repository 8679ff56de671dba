(ns orchard.harvest
  (:require [clojure.string :as str]
            [orchard.util :as util]))

(defn report [crates]
  (str (util/title :harvest)
       (->> (group-by :variety crates)
            (map (fn [[variety rows]] [variety (reduce + (map :kilos rows))]))
            (sort-by second >)
            (map (fn [[variety total]] (format "%n  %-10s %5d" variety total)))
            (str/join))))
