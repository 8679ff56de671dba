;; Operands run from left to right, and lazy code runs late or never.
(ns main)
(defn- say [x] (print x "") x)
(defn- swapped [a b] [b a])
(defn- later [x] (delay x))
(defn one [xs] (when (seq xs) (println "first" (count xs) (first xs) (last xs) (say 1) (reduce + 0 xs))))
(defn two [xs] (when (seq xs) (println "first" (count xs) (first xs) (last xs) (say 1) (reduce * 1 xs))))
(one [])
(two [2])
(let [d (later (say :d)) s (lazy-seq [(say :s)]) f (for [x (say [1])] (say x))]
  (prn (swapped (say :a) (say :b)) @(future (say :f)))
  (prn (first f) (first s) @d))
(prn #{(say 1) (say 2) (say 3)} (let [a 1 b 1] (when (not= a b) #{a b})))
