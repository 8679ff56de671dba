(ns shop.stock
  (:require [shop.macros :as m]))

(m/label suffix " left")

(defn line [items]
  (let [n (count (remove nil? items))]
    (if (pos? n) (str (inc n) "/" (* 2 n) "/" (max n 3) suffix) (str "none" suffix))))
