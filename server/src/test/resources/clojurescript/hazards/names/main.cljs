;; rename-to: user_id row_count parts parseInt class$
(ns main (:require [main.parts]))
(defn row-count [class n] (str class (js/parseInt n)))
(defn pair [user-id other] [user-id other (* 2 other)])
(defn- inner [n] (let [user_id (inc n)] (* user_id n)))
(defn one [user-id] (mapv (fn [x] (str "item " x ": " (* x 2) " of " (inner user-id))) (sort (distinct [user-id 1]))))
(defn two [user-id] (mapv (fn [x] (str "item " x ": " (* x 3) " of " (inner user-id))) (sort (distinct [user-id 1]))))
(prn (row-count "a" "7") (pair 1 2) (one 2) (two 3) main.parts/size)
