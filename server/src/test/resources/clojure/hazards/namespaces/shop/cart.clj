(ns shop.cart
  (:require [clojure.string :as s]
            [shop.util :as util]))
(defn- secret [] :hidden)
(defn tag [n] {::n (util/cents n) :text (s/join [n]) :secret (secret)})
(defn code [] `thing)
(defn lines [xs]
  [::kind (into [] (map (fn [x] (str "item " x ": " (* x 3) " of " (count xs))) (take 9 (sort (distinct (remove nil? (flatten xs)))))))])
