/** What a Clojure file and its build say of themselves, before any name is resolved. */
package dev.refrain.dialect.clojure.source;
