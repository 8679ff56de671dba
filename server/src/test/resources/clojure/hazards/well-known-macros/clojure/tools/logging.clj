;; As the library's macros do, these name the namespace of their use, and skip a level that is off.
(ns clojure.tools.logging)
(defmacro info [& items] (list* `println (str *ns*) items))
(defmacro debug [& items] (list 'if false (cons `println items)))
