package dev.refrain.dialect.scheme;

import dev.refrain.term.Effect;
import java.util.HashMap;
import java.util.Map;

/** Common procedures beyond R7RS-small. They count as known only where a file asks for them. */
final class Extensions {
  /** SRFI 1, without what the standard has too. */
  static final Map<String, Effect> LISTS =
      table(
          "not-pair? null-list?",
          "first second third fourth fifth last last-pair drop take-right proper-list?",
          """
          alist-cons alist-copy alist-delete alist-delete! any append! append-map append-map!
          append-reverse append-reverse! break concatenate cons* count delete delete!
          delete-duplicates drop-right drop-while every filter filter! filter-map find find-tail
          fold fold-right iota list-index list-tabulate list= lset-adjoin lset-difference
          lset-intersection lset-union lset-xor lset<= lset= map! map-in-order pair-fold
          pair-for-each partition reduce reduce-right remove remove! reverse! span split-at take
          take-while unfold unfold-right xcons zip
          """);

  /** Of those that Guile binds in every module, the ones in everyday use. */
  static final Map<String, Effect> GUILE =
      table(
          "1+ 1- ash keyword? logand logbit? logior lognot logtest logxor string-null? struct?",
          "assoc-ref assq-ref assv-ref fluid-ref last-pair variable-ref",
          """
          abort-to-prompt acons and-map and=> append! assoc-set! assq-set! assv-set! basename
          call-with-input-string call-with-output-string call-with-prompt catch char-set-contains?
          cons* const current-module delete delete! delq delq! delv dirname filter fluid-set!
          force-output format gensym getenv hash-clear! hash-count hash-fold hash-for-each
          hash-map->list hash-ref hash-remove! hash-set! hash-table? hashq-ref hashq-remove!
          hashq-set! hashv-ref hashv-remove! hashv-set! identity iota keyword->symbol list-head
          list-index make-fluid make-hash-table make-regexp make-variable module-define! module-name
          module-ref module-variable negate object->string or-map regexp-exec resolve-interface
          resolve-module reverse! scm-error simple-format sort sort! stable-sort string-any
          string-concatenate string-concatenate-reverse string-contains string-drop
          string-drop-right string-every string-index string-join string-pad string-pad-right
          string-prefix? string-reverse string-rindex string-split string-suffix? string-take
          string-take-right string-tokenize string-trim string-trim-both string-trim-right
          struct-ref struct-set! struct-vtable symbol->keyword symbol-append throw unread-char
          variable-set! warn with-output-to-string with-throw-handler
          """);

  private Extensions() {}

  static boolean has(String name) {
    return LISTS.containsKey(name) || GUILE.containsKey(name);
  }

  private static Map<String, Effect> table(String pure, String reading, String others) {
    Map<String, Effect> table = new HashMap<>();
    Standard.words(pure).forEach(name -> table.put(name, Effect.PURE));
    Standard.words(reading).forEach(name -> table.put(name, Effect.READS));
    Standard.words(others).forEach(name -> table.put(name, Effect.WRITES));
    return Map.copyOf(table);
  }
}
