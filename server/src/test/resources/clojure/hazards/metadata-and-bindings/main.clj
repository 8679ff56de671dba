;; A vector keeps its metadata, and a standard variable is read where it is bound.
(ns main)
(defn ^:private note [x] (print x "") x)
(defn rows [xs] (doall (for [x (sort (distinct xs))] ^{:key (note (inc x))} [:li (note (* x 2)) (str "of " (count (remove nil? xs)))])))
(defn cells [xs] (doall (for [x (sort (distinct xs))] ^{:key (note (inc x))} [:td (note (* x 3)) (str "of " (count (remove nil? xs)))])))
(defn brief [xs] (let [before *print-length*] (binding [*print-length* 2] (str before (pr-str (sort (map inc xs))) *print-length* (count (set xs))))))
(defn full [xs] (let [before *print-length*] (binding [*print-length* 3] (str before (pr-str (sort (map inc xs))) *print-length* (count (set xs))))))
(prn (map (juxt meta identity) (concat (rows [1]) (cells [2]))) (brief (range 5)) (full (range 5)))
