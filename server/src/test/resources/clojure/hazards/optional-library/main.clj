(ns main (:require [shop.cart :as cart] [shop.till :as till]))
(prn (cart/rank [2 1]) (till/rank [3]))
