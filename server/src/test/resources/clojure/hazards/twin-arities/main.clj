;; Twins share one arity. "deep" and "wide" call their other one, in which they differ.
(ns main)
(defn sum
  ([xs] (sum xs 0))
  ([xs acc] (if (empty? xs) acc (let [x (first xs)] (if (coll? x) (sum (rest xs) (sum (vec x) acc)) (sum (rest xs) (+ acc (max (min (quot x 1) 9) (count xs) 1))))))))
(defn product
  ([xs] (product xs 1))
  ([xs acc] (if (empty? xs) acc (let [x (first xs)] (if (coll? x) (product (rest xs) (product (vec x) acc)) (product (rest xs) (* acc (max (min (quot x 1) 9) (count xs) 1))))))))
(defn deep
  ([x] (* 2 x))
  ([xs n] (mapv (fn [x] (str "item " (deep x) ": " (* x n) " of " (count xs))) (sort (distinct xs)))))
(defn wide
  ([x] (* 3 x))
  ([xs n] (mapv (fn [x] (str "item " (wide x) ": " (* x n) " of " (count xs))) (sort (distinct xs)))))
(defn rank
  ([xs] (rank xs 1))
  ([xs from] (into {} (map-indexed (fn [i x] [x (+ from i)]) (take 9 (reverse (sort (remove nil? (set xs)))))))))
(defn- place
  ([xs] (place xs 0))
  ([xs from] (into {} (map-indexed (fn [i x] [x (+ from i)]) (take 9 (reverse (sort (remove nil? (set xs)))))))))
(prn (sum [2 [3]]) (product [2 [3]]) (deep [1] 2) (wide [1] 2) (map rank [[1 2]]) (place [1 2]))
