(ns disk.unix (:require ["path$posix" :as path :refer [normalize]] ["util" :as util]))
(defn paths [names]
  (mapv (fn [n] [(path/join "top" n) (normalize (str "a/" n)) (.-sep path) (count names)]) (sort (distinct names))))
(defn shout [words]
  (into [] (map-indexed (fn [i w] (util/format "%s of %s: %s" (inc i) (count words) (str w "!"))) (reverse words))))
