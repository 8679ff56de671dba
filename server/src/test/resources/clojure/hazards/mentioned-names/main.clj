(ns main (:require [shop.a :as a] [shop.b :as b]))
(prn (a/labels [1 2]) (b/labels [1 2]) (map a/area (a/shapes [1 2])) (map b/area (b/shapes [1 2])) (a/plain [1]) (b/plain [1]))
