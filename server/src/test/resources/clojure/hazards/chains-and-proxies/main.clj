;; The steps of .. are members, and a proxy's methods see a typed "this".
(ns main (:import [java.io Writer] [java.util ArrayList]))
(defn note [x] (print x "") x)
(defn shout [^String s length]
  (let [sb (StringBuilder.)]
    (str (.. sb (append (.trim s)) (append (int (note 1))) reverse toString length) "/" (inc length) "/" (* 2 length))))
(defn whisper [^String s length]
  (let [sb (StringBuilder.)]
    (str (.. sb (append (.trim s)) (append (int (note 2))) reverse toString length) "/" (inc length) "/" (* 2 length))))
(defn home [] (.. System getProperties (containsKey "user.home")))
(defn counted [this size]
  (proxy [ArrayList] [(int size)]
    (toString [] (let [n (.size ^ArrayList this)] (str n (.isEmpty this) size)))
    (clear [] (let [^ArrayList this this] (note :clear) (proxy-super clear)))
    (remove ([x] (note x) false))))
(defn hashed [a b] (count #{(note a) (note (inc b)) (note :c)}))
(let [^ArrayList l (counted :outer 4)]
  (.add l 1)
  (prn (shout " a" 1) (whisper "b " 2) (home) (str l) (.clear l) (str l) (hashed 1 2)))
