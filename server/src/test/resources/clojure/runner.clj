;; Runs the main file of each folder in this one JVM, and then forgets its namespaces.
;; Whether the compiler warned is part of what a program prints.
(import '[clojure.lang Compiler DynamicClassLoader] '[java.io File StringWriter PrintWriter])
(require 'clojure.test 'clojure.string 'clojure.set 'clojure.walk)

(defn run [main ^String folder]
  (let [out (StringWriter.)
        err (StringWriter.)
        known (set (all-ns))
        loader (doto (DynamicClassLoader. (clojure.lang.RT/baseLoader))
                 (.addURL (.toURL (.toURI (File. folder))))
                 (.addURL (.toURL (.toURI (File. folder "src/"))))
                 (.addURL (.toURL (.toURI (File. folder "test/")))))
        job (future
              (with-bindings {Compiler/LOADER loader
                              #'clojure.core/*loaded-libs* (ref (loaded-libs))
                              #'*ns* (create-ns 'script)
                              #'*out* out
                              #'*err* (PrintWriter. err)
                              #'clojure.test/*test-out* out
                              #'*warn-on-reflection* true}
                (try
                  (refer-clojure)
                  (load-file (str folder "/" main))
                  0
                  (catch Throwable failure
                    (.write err (str failure " " (ex-cause failure)))
                    1))))
        status (deref job 30000 124)]
    (run! (comp remove-ns ns-name) (remove known (all-ns)))
    (spit (str folder ".out") (str out (when (re-find #"(?i)warning|boxing" (str err)) "warned\n")))
    (spit (str folder ".err") (str err))
    status))

(doseq [folder (rest *command-line-args*)]
  (println (run (first *command-line-args*) folder)))
(flush)
(System/exit 0)
