package dev.refrain.naming;

import dev.refrain.term.Op;
import dev.refrain.term.Term;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What Lisp programmers call the operands of everyday operators. */
final class Roles {
  /** The last role is also that of any further operands; a dash is no role. */
  private static final Map<String, List<String>> BY_OPERATOR = new HashMap<>();

  static {
    put("if cond when unless", "condition -");
    put("map for-each append-map", "proc items");
    put("filter remove find any every", "test? items");
    put("fold fold-left fold-right foldl foldr reduce", "combine initial items");
    put("sort", "items less?");
    put("apply", "proc -");
    put("call-with-values", "producer consumer");
    put("car cdr cadr cddr null? length reverse list->vector", "items");
    put("cons", "item rest");
    put("memq memv member", "item items");
    put("assq assv assoc", "key alist");
    put("list-ref list-tail", "items index");
    put("vector-ref vector-set! vector-length vector->list", "vec index value");
    put("string-ref string-set! string-length", "str index char");
    put("substring", "str start end");
    put("display write write-string write-char", "- port");
    put("newline read read-char read-line", "port");
    put("eq? eqv? equal? char=? string=?", "value expected");
    put("expt pow", "base exponent");
    put("/ quotient remainder modulo", "- divisor");
  }

  /** For a number that is written out at the sites. */
  private static final Map<String, String> OF_NUMBERS =
      Map.of(
          "*", "factor", "+", "offset", "<", "limit", ">", "limit", "<=", "limit", ">=", "limit");

  private Roles() {}

  private static void put(String operators, String roles) {
    List.of(operators.split(" ")).forEach(it -> BY_OPERATOR.put(it, List.of(roles.split(" "))));
  }

  /** The role of a term's child. */
  static Optional<String> of(Term parent, int child) {
    List<String> roles = BY_OPERATOR.get(Idioms.head(parent));
    int operand = parent.op().kind() == Op.Kind.CALL ? child - 1 : child;
    return roles == null || operand < 0
        ? Optional.empty()
        : Optional.of(roles.get(Math.min(operand, roles.size() - 1))).filter(it -> !it.equals("-"));
  }

  static Optional<String> ofNumberIn(Term parent) {
    return Optional.ofNullable(OF_NUMBERS.get(Idioms.head(parent)));
  }
}
