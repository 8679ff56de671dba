package dev.refrain.naming;

import dev.refrain.dialect.Expr;
import dev.refrain.dialect.NamingCustoms;
import dev.refrain.dialect.NamingCustoms.Group;
import dev.refrain.dialect.NamingCustoms.Kind;
import dev.refrain.dialect.NamingCustoms.Mark;
import dev.refrain.program.Entry;
import dev.refrain.rewrite.print.Page;
import dev.refrain.term.Role;
import dev.refrain.term.Term;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Names a new local after the expression that gives its value. */
public final class VariableNamer {
  private static final Map<String, String> SPOKEN =
      Map.of(
          "+",
          "sum",
          "-",
          "difference",
          "*",
          "product",
          "/",
          "ratio",
          "=",
          "equal",
          "<",
          "less",
          ">",
          "greater");

  private VariableNamer() {}

  /** A name that the form does not have, that no macro in it may use, and that hides nothing. */
  public static String name(Page page, Entry entry, Expr value) {
    Set<String> taken = new HashSet<>();
    entry.datum().forEach(node -> taken.add(node.text()));
    List.copyOf(taken).forEach(word -> taken.addAll(page.lowering().namesHiddenIn(word)));
    return Stream.concat(
            proposals(page.dialect().naming(), value.term()).stream(),
            Stream.iterate(1, n -> n + 1).map(n -> n == 1 ? "value" : "value" + n))
        .filter(name -> !taken.contains(name) && page.dialect().isName(name))
        .filter(name -> !page.lowering().isReserved(name) && !page.lowering().isSpecial(name))
        .filter(name -> page.program().global(page.file(), name) == null)
        .findFirst()
        .orElseThrow();
  }

  private static List<String> proposals(NamingCustoms customs, Term value) {
    Role role = value.op().role();
    if (role == Role.STRING || role.isFunction()) {
      List<String> usual = customs.parameters(role == Role.STRING ? Kind.STRING : Kind.PROCEDURE);
      return usual.stream().limit(1).toList();
    }
    String head = Actions.head(value);
    List<String> words = NameWords.of(SPOKEN.getOrDefault(head, head));
    if (words.isEmpty() || (words.size() > 1 && customs.is(Group.BLAND, head))) {
      return List.of();
    }
    String noun = words.get(words.size() - 1);
    if (!customs.is(Group.PREDICATE, head)) {
      return List.of(noun, "the-" + noun);
    }
    String question = noun + customs.marks(Mark.PREDICATE).stream().findFirst().orElse("");
    return List.of(question, "is-" + question);
  }
}
