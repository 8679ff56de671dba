/**
 * Clojure's forms as terms: its table and what no row can say, and then the premises that the
 * compiler goes by, such as static types.
 */
package dev.refrain.dialect.clojure.forms;
