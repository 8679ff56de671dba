(ns shop.report)
(println "report")
