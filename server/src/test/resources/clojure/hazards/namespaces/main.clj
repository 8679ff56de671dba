;; Aliases, ::keys, classes and syntax quotes read differently in each namespace.
(ns main (:require [shop.cart :as cart] [shop.till :refer [bill]] [shop.util :as u]))
(prn (cart/lines [3 4]) (bill [5]) (cart/tag 1) (cart/code) (#'cart/secret) (u/cents 2))
