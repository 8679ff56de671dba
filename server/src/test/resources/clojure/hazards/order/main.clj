;; A definition precedes its use, unless it is declared. rename-to: update
(ns main)
(declare odd-steps)
(defn- even-steps [n] (if (zero? n) [] (cons :even (odd-steps (dec n)))))
(defn- early [n] (+ (* n n) 1))
(def offset 3)
(defn- square-ish [n] (+ (* n n) 1))
(defn- odd-steps [n] (if (zero? n) [offset] (even-steps (dec n))))
(defrecord Point [x y]
  Object
  (toString [this] (str (:x (->Point (inc x) y)) (instance? Point this))))
(defn sum [t] (if (vector? t) (reduce + 0 (map sum (remove nil? t))) (if (number? t) (* t 2) 0)))
(defn product [t] (if (vector? t) (reduce * 1 (map product (remove nil? t))) (if (number? t) (* t 2) 0)))
(prn (even-steps 3) (early 2) (square-ish 3) (str (->Point 1 2)) (sum [1 [2]]) (product [3 [2]]))
