(ns shop.b (:require [shop.a]))
(def Fault js/TypeError)
(defn faults [xs] (prn :b) (into [] (map (fn [x] (str (new Fault (str "item " x ": " (* x 2) " of " (count xs))))) (sort (distinct xs)))))
(defn plain [xs] (prn :b) (keep (fn [x] (when (odd? x) (vector "it" x ":" (- x 2) (last xs) (dec x) (count xs)))) (reverse (set xs))))
