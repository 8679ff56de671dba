(ns shop.plugin)
(println "plugin")
(defn label [n] (str "#" n))
