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
(binding [clojure.test/report (fn [m] (prn (:type m) (:expected m)))] (small) (large))
(prn (failure #(positive 0)) (failure #(checked 2)))
