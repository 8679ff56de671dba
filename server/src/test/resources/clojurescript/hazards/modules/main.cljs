(ns main (:require [disk.unix :as unix] [disk.windows :as windows]))
(prn (unix/paths ["b" "a"]) (windows/paths ["d" "c"]))
(prn (unix/shout ["x"]) (windows/shout ["y"]))
