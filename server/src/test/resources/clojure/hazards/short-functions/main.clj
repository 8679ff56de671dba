;; #( ) does not nest, and its arity is that of its highest %. rename-to: % %1
(ns main)
(defn- doubled [xs] (mapv #(* 2 %) xs))
(defn- left [a b] a)
(defn- boxed [x] [x])
(defn high [rows] (sort (distinct (map #(+ (* % %) (quot % 2) (mod % 3) 10) (filter odd? rows)))))
(defn low [rows] (sort (distinct (map #(+ (* % %) (quot % 2) (mod % 3) 20) (filter odd? rows)))))
(prn (mapv #(doubled %) [[1] [2]]) (mapv #(left %1 %2) [1] [2]) (mapv #(boxed %) [1]))
(prn (high [1 2 3]) (low [5 7]))
