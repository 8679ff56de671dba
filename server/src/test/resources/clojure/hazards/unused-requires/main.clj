;; When the copy moves, the plug-in must still load before the report.
(ns main
  (:require [clojure.string :as str] [shop.plugin :as plugin] [shop.report] [shop.util :as util])
  (:import [java.io File]))
(defn place [xs] (into [] (map (fn [x] (str/join " " [x (* x 3) (plugin/label (count xs)) (File. "a")])) (sort (distinct xs)))))
(prn (util/rank [1]) (place [2]))
