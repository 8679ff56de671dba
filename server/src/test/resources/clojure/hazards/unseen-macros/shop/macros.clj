(ns shop.macros)

(def made (atom {}))

(defmacro label [sym value] (list 'def sym value))

(defmacro let-once [[sym value] & body]
  (let [place (str (gensym))]
    `(let [~sym (get (swap! made update ~place (fn [old#] (or old# ~value))) ~place)]
       ~@body)))
