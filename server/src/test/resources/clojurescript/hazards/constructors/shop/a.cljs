(ns shop.a)
(def Fault js/RangeError)
(defn faults [xs] (prn :a) (into [] (map (fn [x] (str (new Fault (str "item " x ": " (* x 2) " of " (count xs))))) (sort (distinct xs)))))
(defn plain [xs] (prn :a) (keep (fn [x] (when (odd? x) (vector "it" x ":" (- x 2) (last xs) (dec x) (count xs)))) (reverse (set xs))))
