(ns main (:require [shop.b :as b] [shop.c :as c] [shop.d :as d] [shop.util :as util]))
(prn (util/rank [2 1]) (b/rank [3]) (c/rank [4]) (d/rank [5]))
