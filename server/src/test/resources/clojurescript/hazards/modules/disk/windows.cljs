(ns disk.windows (:require ["path$win32" :as path :refer [normalize]] ["util" :as util] [disk.unix]))
(defn paths [names]
  (mapv (fn [n] [(path/join "top" n) (normalize (str "a/" n)) (.-sep path) (count names)]) (sort (distinct names))))
(defn shout [words]
  (into [] (map-indexed (fn [i w] (util/format "%s of %s: %s" (inc i) (count words) (str w "?"))) (reverse words))))
