(ns shop.util)
(defn cents [n] (* 100 n))
