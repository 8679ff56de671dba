;; rename-to: user_id ok_QMARK_
(ns main)
(defn pair [user-id other ok?] (fn [] [user-id other ok?]))
(defn inner [n] (let [user_id (inc n)] (delay (* user_id n))))
(defn apart [user-id user_id] (cons (inc user-id) (for [x [1]] (+ x user_id))))
(defn one [user-id] (mapv (fn [x] (str "item " x ": " (* x 2) " of " @(inner user-id))) (sort (distinct [user-id 1]))))
(defn two [user-id] (mapv (fn [x] (str "item " x ": " (* x 3) " of " @(inner user-id))) (sort (distinct [user-id 1]))))
(prn ((pair 1 2 3)) (one 2) (two 3) (apart 1 2))
