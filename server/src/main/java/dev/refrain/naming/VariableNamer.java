package dev.refrain.naming;

import dev.refrain.dialect.Expr;
import dev.refrain.program.Entry;
import dev.refrain.rewrite.print.Page;
import dev.refrain.term.Op;
import dev.refrain.term.Role;
import dev.refrain.term.Term;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Names a new local after the expression that gives its value. */
public final class VariableNamer {
  private VariableNamer() {}

  /** A name that the form does not have, that no macro in it may use, and that hides nothing. */
  public static String name(Page page, Entry entry, Expr value) {
    Set<String> taken = new HashSet<>();
    entry.datum().forEach(node -> taken.add(node.text()));
    List.copyOf(taken).forEach(word -> taken.addAll(page.lowering().namesHiddenIn(word)));
    return Stream.concat(
            proposals(value.term()).stream(),
            Stream.iterate(1, n -> n + 1).map(n -> n == 1 ? "value" : "value" + n))
        .filter(name -> !taken.contains(name) && page.dialect().isName(name))
        .filter(name -> !page.lowering().isReserved(name))
        .filter(name -> page.program().global(page.file(), name) == null)
        .findFirst()
        .orElseThrow();
  }

  private static List<String> proposals(Term value) {
    Role role = value.op().role();
    if (role == Role.STRING || role.isFunction()) {
      return List.of(role == Role.STRING ? "text" : "proc");
    }
    Op head = value.op().kind() == Op.Kind.CALL ? value.child(0).op() : null;
    List<String> words = head == null ? List.of() : Words.of(head.name());
    if (head == null || words.isEmpty()) {
      return List.of();
    }
    String noun = words.get(words.size() - 1) + (Words.isPredicate(head.name()) ? "?" : "");
    if (words.size() > 1 && Words.isBland(head.name())) {
      return List.of();
    }
    return Words.isPredicate(head.name())
        ? List.of(noun, "is-" + noun)
        : List.of(noun, "the-" + noun);
  }
}
