;; Compiles the program of each folder in this one JVM, and has one Node run them all.
;; Whether the compiler warned is part of what a program prints.
(require '[cljs.analyzer :as ana] '[cljs.build.api :as build] '[cljs.compiler :as compiler]
         '[cljs.env :as env] '[clojure.java.io :as io] '[clojure.string :as str])
(import '[clojure.lang Compiler DynamicClassLoader] '[java.io File])

(def folders (rest *command-line-args*))
(def base (io/file (str (first folders) ".base")))
(def options {:target :nodejs :optimizations :none :infer-externs true :source-map false})

(def libraries
  "The compiler once it has built all that the programs may require."
  (let [source (io/file base "src" "all" "libraries.cljs")
        state (env/default-compiler-env (build/add-implicit-options options))]
    (io/make-parents source)
    (spit source "(ns all.libraries (:require cljs.reader cljs.test clojure.string goog.object goog.string))")
    (build/build (.getParent source)
                 (assoc options :main 'all.libraries :output-dir (str base "/out") :output-to (str base "/all.js"))
                 state)
    (update @state :node-module-index (fnil into #{}) ["path" "querystring" "url" "util"])))

(defn compile-folder
  "Leaves the JavaScript beside the folder, or else the reason."
  [^String folder]
  (let [known (set (all-ns))
        warnings (atom [])
        loader (doto (DynamicClassLoader. (clojure.lang.RT/baseLoader))
                 (.addURL (.toURL (.toURI (File. folder)))))
        note (fn [kind _ details]
               (when (and (ana/*cljs-warnings* kind)
                          (not= kind :single-segment-namespace)
                          (not= (:warn-type details) :object))
                 (swap! warnings conj (ana/error-message kind details))))]
    (.setContextClassLoader (Thread/currentThread) loader)
    (try
      (with-bindings {Compiler/LOADER loader
                      #'clojure.core/*loaded-libs* (ref (loaded-libs))
                      #'env/*compiler* (atom libraries)
                      #'ana/*cljs-warning-handlers* [note]}
        (let [files (compiler/compile-root folder (str folder ".compiled") options)]
          (spit (str folder ".js")
                (str (str/join "\n" (map (comp slurp :file) files))
                     (when (seq @warnings) "\ncljs.core.println('warned');")))
          (spit (str folder ".err") (str/join "\n" @warnings))))
      (catch Throwable failure
        (spit (str folder ".err") (str/join " " (map ex-message (take-while some? (iterate ex-cause failure)))))))
    (.setContextClassLoader (Thread/currentThread) (.getParent loader))
    (run! (comp remove-ns ns-name) (remove known (all-ns)))))

(run! compile-folder folders)
(System/exit (-> (ProcessBuilder. (into ["node" (str (.getParent (io/file *file*)) "/runner.js")] folders))
                 (.directory base)
                 .inheritIO
                 .start
                 .waitFor))
