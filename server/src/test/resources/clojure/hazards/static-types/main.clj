;; Hints and primitives choose overloads, and no edit may add reflection.
(ns main (:import [java.util ArrayList]))
(defn head [^String s] (str (.toUpperCase (.substring s 0 1)) (.substring s 1) "/" (.length s) "/" (.indexOf s "a")))
(defn tail [^String s] (str (.toUpperCase (.substring s 0 1)) (.substring s 1) "/" (.length s) "/" (.indexOf s "b")))
(defn- without [^ArrayList xs ^Object x] (.remove xs x) (vec xs))
(defn- whole [^long n] n)
(defn- ratio [a b] (try (/ a b) (catch ArithmeticException e :failed)))
(let [xs (ArrayList. [5 1 0]) at (int 0)]
  (.remove xs at)
  (prn (without xs 0) (whole 2.5) (ratio 1.0 0) (let [z 0.0] (/ z z))))
(prn (head "cab") (tail "cab") (let [big Long/MAX_VALUE] (unchecked-inc big)))
(prn (loop [i 0] (if (< i 3) (recur (+ i 1)) (Math/abs i))) (aget (long-array [7]) 0))
