;; A macro defines one name in two namespaces. Another keeps a value for each place of use.
(ns main
  (:require [shop.macros :as m]
            [shop.stock :as stock]))

(m/label suffix " sold")

(defn line [items]
  (let [n (count (remove nil? items))]
    (if (pos? n) (str (inc n) "/" (* 2 n) "/" (max n 3) suffix) (str "none" suffix))))

(defn ticket [desk]
  (m/let-once [last-one (atom 100)]
    (let [n (swap! last-one inc)]
      (if (even? n) (str desk "-" n "-" (quot n 2)) (str desk "+" (rem n 7) "+" (* n 3))))))

(defn receipt [till]
  (m/let-once [last-one (atom 100)]
    (let [n (swap! last-one inc)]
      (if (even? n) (str till "-" n "-" (quot n 2)) (str till "+" (rem n 7) "+" (* n 3))))))

(prn (line [1]) (stock/line [1]) (ticket "a") (ticket "a") (receipt "b"))
