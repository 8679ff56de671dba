(ns shop)

(defn open-orders [state]
  (let [db (:orders state)]
    ;; refrain: ignore only b79a60f3 (open-impl)
    (->> (vals db) (filter :paid) (remove :sent) (sort-by :date) (map :id) (take (count db)) vec)))

(defn open-returns [state]
  (let [db (get-in state [:archive :returns])]
    (->> (vals db) (filter :paid) (remove :sent) (sort-by :date) (map :id) (take (count db)) vec)))
