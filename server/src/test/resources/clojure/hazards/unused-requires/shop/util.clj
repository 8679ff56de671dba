(ns shop.util (:require [clojure.string :as str] [shop.plugin :as plugin]) (:import [java.io File]))
(defn rank [xs] (into [] (map (fn [x] (str/join " " [x (* x 2) (plugin/label (count xs)) (File. "a")])) (sort (distinct xs)))))
