;; Runs a main file in each of some folders, each in a fork.
(import os signal sys traceback hy.importer [runhy])

;; Warmed up here, the compiler need not be loaded by each program.
(hy.eval '(let [x 1] (when x (cond x x))))
(setv sys.dont-write-bytecode True)

(defn run [folder main]
  (signal.alarm 30)
  (os.chdir folder)
  (.insert sys.path 0 folder)
  (setv sys.stdout (open (+ folder ".out") "w" 1)
        sys.stderr (open (+ folder ".err") "w" 1))
  (try
    (runhy.run-path main :run-name "__main__")
    0
    (except [BaseException]
      (traceback.print-exc 0)
      1)))

(for [folder (cut sys.argv 2 None)]
  (setv child (os.fork))
  (when (= child 0)
    (os._exit (run folder (get sys.argv 1))))
  (print (get (os.waitpid child 0) 1) :flush True))
