(ns lib.macros)
(defmacro waiting [promise] `(await ~promise))
