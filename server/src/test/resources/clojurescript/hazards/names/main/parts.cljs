(ns main.parts)
(def size 3)
