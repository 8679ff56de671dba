package dev.refrain.program;

import dev.refrain.dialect.Expr;
import dev.refrain.dialect.Obstacle;
import dev.refrain.syntax.Node;
import dev.refrain.term.Effect;
import dev.refrain.term.Guess;
import dev.refrain.term.Op;
import dev.refrain.text.Span;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds the guesses that bear on some code, and says them. */
public final class Guesses {
  private Guesses() {}

  /**
   * Those around a span of a form or inside it, and those that may do something to a name in it.
   */
  public static List<Guess> bearingOn(Entry entry, Span span) {
    List<Expr> uses = uses(entry);
    Set<String> words =
        uses.isEmpty()
            ? Set.of()
            : Nodes.leaves(entry, span).stream().map(Node::text).collect(Collectors.toSet());
    return uses.stream()
        .filter(use -> use.span().overlaps(span) || mentions(entry, use, words))
        .map(use -> Objects.requireNonNull(use.op().guess()))
        .toList();
  }

  /** Whether some code has one of these names as a variable, or as a global that is not settled. */
  private static boolean mentions(Entry entry, Expr code, Set<String> names) {
    Op op = code.op();
    if (op.kind() == Op.Kind.VARIABLE
        || (op.kind() == Op.Kind.ATOM && op.effect() != Effect.VALUE)) {
      return names.contains(entry.text(code.span()));
    }
    return code.children().stream()
        .skip(op.guess() == null ? 0 : 1)
        .anyMatch(child -> mentions(entry, child, names));
  }

  /** The guessed call that is given a variable of this name, and so may assign it. */
  public static Optional<Obstacle> assigning(Entry entry, String variable) {
    return uses(entry).stream()
        .filter(
            use ->
                use.op().isGuessedCall()
                    && use.children().stream()
                        .anyMatch(
                            it ->
                                it.op().kind() == Op.Kind.VARIABLE
                                    && entry.text(it.span()).equals(variable)))
        .findFirst()
        .map(use -> Obstacle.guessed(use.op()));
  }

  private static List<Expr> uses(Entry entry) {
    List<Expr> uses = new ArrayList<>();
    entry
        .expr()
        .forEach(
            part -> {
              if (part.op().guess() != null) {
                uses.add(part);
              }
            });
    return uses;
  }

  /** The heads, for a title: {@code , guessing at 'a', 'b'}. Empty if there is none. */
  public static String brief(Collection<Guess> guesses) {
    return guesses.isEmpty()
        ? ""
        : guesses.stream()
            .map(it -> "'" + it.head() + "'")
            .distinct()
            .collect(Collectors.joining(", ", ", guessing at ", ""));
  }

  /** A sentence for each. */
  public static List<String> sentences(Collection<Guess> guesses) {
    return guesses.stream().map(it -> "Rests on a guess: " + it + ".").toList();
  }
}
