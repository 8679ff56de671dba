(ns main)
(defn later [x] (js/Promise.resolve x))
(defn twice [x] (later (* x x)))
(defn ^:async promised [x] (+ x 1 (* x 3)))
(defn ^:async one [id]
  (let [row (await (later {:id id :tags [1 2 3]}))]
    (prn (mapv (fn [tag] (str "tag " tag " of " (:id row) "/" (count (:tags row)))) (sort (:tags row))))
    (prn (await (.then (twice (count row)) inc)) (await (later (str "a" id "?" (inc id) (dec id)))))))
(defn other {:async true} [id]
  (let [row (await (later {:id id :tags [4 5]}))]
    (prn (mapv (fn [tag] (str "tag " tag " in " (:id row) "/" (count (:tags row)))) (sort (:tags row))))
    (prn (object? (let [n (inc id)] (later n))) (await (later (str "b" id "?" (inc id) (dec id)))))))
(def ^:async third (fn [id] (prn (if (odd? id) (await (later (+ id id))) (+ id 1 (* id 3))))))
(-> (one 1) (.then #(other 2)) (.then #(third 3)) (.then #(.then (promised 4) prn)))
