/** Clojure and ClojureScript: namespaces, what a file defines, and how new code is written. */
package dev.refrain.dialect.clojure;
