package dev.refrain.program;

import dev.refrain.dialect.Environment;
import dev.refrain.dialect.Expr;
import dev.refrain.dialect.Meaning;
import dev.refrain.dialect.Obstacle;
import dev.refrain.syntax.Node;
import dev.refrain.term.Guess;
import dev.refrain.term.Op;
import dev.refrain.text.Span;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Finds the guesses that bear on some code, and says them. */
public final class Guesses {
  private Guesses() {}

  /**
   * Those that an edit of a form rests on. A macro may use or assign any local that it sees, so
   * that is each guessed head; and each unknown one, if it sees a binder that is edited.
   */
  public static List<Guess> ofEdit(Program program, Entry entry, Predicate<Span> edited) {
    List<Guess> guesses = new ArrayList<>();
    collect(entry.expr(), false, edited, program.lowering(entry).environment(), guesses);
    return guesses;
  }

  private static void collect(
      Expr code,
      boolean seesEditedBinder,
      Predicate<Span> edited,
      Environment globals,
      List<Guess> found) {
    Optional.ofNullable(code.op().guess()).ifPresent(found::add);
    Obstacle obstacle = code.obstacle();
    if (seesEditedBinder && obstacle != null && obstacle.remedy() != Obstacle.Remedy.NONE) {
      Meaning head = globals.meaning(obstacle.head());
      if (!(head instanceof Meaning.Keyword) && !globals.isInSight(head.symbol())) {
        found.add(Guess.hygienic(obstacle.head()));
      }
    }
    for (int i = 0; i < code.children().size(); i++) {
      boolean sees =
          seesEditedBinder || code.bindersOf(i).stream().map(Node::span).anyMatch(edited);
      collect(code.child(i), sees, edited, globals, found);
    }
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
