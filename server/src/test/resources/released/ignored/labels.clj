(ns labels)

(defn ship [parcel]
  ;; refrain: ignore only 950fe3f9 (print-weight)
  (when (:paid parcel)
    (let [weight 3]
      (println "the weight is" weight "for" (:id parcel) (:zone parcel))
      (assoc parcel :cost (* weight 3) :band (quot weight 10) :sent true))))

(defn quote-for [parcel]
  (when (:paid parcel)
    (let [weight 7]
      (println "the weight is" weight "for" (:id parcel) (:zone parcel))
      (assoc parcel :cost (* weight 3) :band (quot weight 10) :sent true))))
