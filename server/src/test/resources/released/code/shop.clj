(ns shop)

(defn open-orders [state]
  (let [db (:orders state)]
    (->> (vals db) (filter :paid) (remove :sent) (sort-by :date) (map :id) (take (count db)) vec)))

(defn open-returns [state]
  (let [db (get-in state [:archive :returns])]
    (->> (vals db) (filter :paid) (remove :sent) (sort-by :date) (map :id) (take (count db)) vec)))
