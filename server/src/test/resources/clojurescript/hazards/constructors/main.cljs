(ns main (:require [shop.a :as a] [shop.b :as b]))
(defn make [kind n] (try (throw (new kind (str "n" n))) (catch kind e (ex-message e))))
(prn (a/faults [1 2]) (b/faults [1 2]) (a/plain [1]) (b/plain [1]) (make js/TypeError 1))
