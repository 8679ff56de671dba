;; A recur stays with its loop or function, and a function is defined above its use.
(ns main)
(defn ups [n]
  (loop [i 0 seen []]
    (if (< i n) (recur (inc i) (conj seen (str "<" (* i i) "," (+ i n) ">"))) seen)))
(defn downs [n]
  (loop [i 0 seen []]
    (if (< i n) (recur (inc i) (conj seen (str "[" (* i i) "," (+ i n) "]"))) seen)))
(defn- drain [xs total]
  (when (seq xs) (print total "") (recur (rest xs) (+ total (first xs)))))
(defn- depth [x] (if (vector? x) (inc (depth (first x))) 0))
(prn (ups 2) (downs 3) (drain [1 2] 0) (depth [[1]]))
(prn ((fn [k] (if (pos? k) (recur (dec k)) :done)) 3))
