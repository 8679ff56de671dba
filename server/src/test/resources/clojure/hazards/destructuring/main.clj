;; A local in :keys, :strs, :syms or :or is a key too. rename-to: w
(ns main)
(defn area [box]
  (let [{:keys [w h] :or {h 2}} box] (println "area" (* w h) (+ w h) (max w h))))
(defn size [box]
  (let [{:keys [w h] :or {h 2}} box] (println "size" (* w h) (+ w h) (max w h))))
(defn- label [{n :n :strs [s] :syms [y] :keys [u/id] :or {n 0} :as all} & [more]]
  [n s y (inc id) (count all) more])
(defn- pair [a b] (let [a (inc b) b (inc a)] [a b]))
(area {:w 3})
(size {:w 3 :h 4})
(let [a 1 b 5 w 7] (prn (pair (do (print b) b) (do (print a) a)) (label {"s" w 'y 2 :u/id 3} 4)))
