;; is, assert and :pre print their own source.
(ns main (:require [clojure.test :refer [are deftest is testing]]))
(defn- positive [n] {:pre [(pos? n)]} (inc n))
(defn- checked [n] (assert (even? (inc n))) n)
(defn- failure [f] (try (f) (catch AssertionError e (ex-message e))))
(deftest small
  (testing "small" (let [xs (map inc (range 2))] (is (= 9 (count xs))) (is (every? odd? (rest xs))))))
(deftest large
  (testing "large" (let [xs (map inc (range 5))] (is (= 9 (count xs))) (is (every? odd? (rest xs)))))
  (are [x] (= 1 (inc x)) 0 (inc 1)))
(deftest shared
  (let [xs [1 2]] (prn 1) (is (= (count xs) (count (set xs)))) (is (apply <= (sort xs))))
  (let [xs [3 3]] (prn) (is (= (count xs) (count (set xs)))) (is (apply <= (sort xs))))
  (let [xs [4]] (pr 2) (is (= (count xs) (count (set xs)))) (is (apply <= (sort xs))))
  (let [xs [6 5]] (pr) (is (= (count xs) (count (set xs)))) (is (apply <= (sort xs))))
  (let [ys [7 7]] (flush) (is (= (count ys) (count (set ys)))) (is (apply <= (sort ys)))))
(binding [clojure.test/report (fn [m] (prn (:type m) (:expected m)))] (small) (large) (shared))
(prn (failure #(positive 0)) (failure #(checked 2)))
