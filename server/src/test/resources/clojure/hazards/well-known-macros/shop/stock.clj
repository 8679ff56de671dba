(ns shop.stock (:require [clojure.tools.logging :as log]))
(defn load-all [xs] (let [n (count (remove nil? xs))] (log/info "loading" n (sort (distinct xs))) (* n (max n 3))))
