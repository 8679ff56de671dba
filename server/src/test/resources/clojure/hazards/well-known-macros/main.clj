(ns main (:require [clojure.tools.logging :as log] [shop.stock :as stock] [speclj.core :refer :all]))
(defn load-all [xs] (let [n (count (remove nil? xs))] (log/info "loading" n (sort (distinct xs))) (* n (max n 3))))
(defn save [xs] (let [seen (frequencies xs)] (log/debug (prn :a) (count seen)) (log/info (keys seen) (vals seen) 1) (apply max (vals seen))))
(defn send-all [xs] (let [seen (frequencies xs)] (log/debug (prn :a) (count seen)) (log/info (keys seen) (vals seen) 2) (apply max (vals seen))))
(describe "stock"
  (with name (stock/load-all [1]))
  (it "loads" (should= (inc @name) (inc (load-all [1]))))
  (it "saves" (let [n (save [1 1])] (should-be (partial = n) (send-all [2 2])))))
