(ns orchard.util
  (:require [clojure.string :as str]))

(defn title [k]
  (str/capitalize (name k)))
