(ns orchard.report-test
  (:require [clojure.test :refer [deftest is]]
            [orchard.harvest :as harvest]
            [orchard.sales :as sales]))

(def rows
  [{:variety "Boskoop" :kilos 40 :euros 70}
   {:variety "Topaz" :kilos 25 :euros 90}])

(deftest the-largest-comes-first
  (is (re-find #"(?s)Boskoop.*Topaz" (harvest/report rows)))
  (is (re-find #"(?s)Topaz.*Boskoop" (sales/report rows))))
