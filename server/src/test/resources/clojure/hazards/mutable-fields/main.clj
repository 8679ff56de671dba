;; A mutable field cannot leave its method. Nothing here can be learned.
(ns main)
(defprotocol Counting (up [this]) (down [this]) (label [this n]))
(deftype Counter [^:unsynchronized-mutable n step]
  Counting
  (up [this] (set! n (+ n (* step step) 1)) (println "now" n (* n step) (max n step 0)) n)
  (down [this] (set! n (- n (* step step) 1)) (println "now" n (* n step) (max n step 0)) n)
  (label [this k] (str (* k step))))
(let [c (Counter. 0 2)] (prn (up c) (down c) (label c 3)))
(prn (up (reify Counting (up [_] (letfn [(f [k] (g (inc k))) (g [k] (* k 2))] (f 1))))))
