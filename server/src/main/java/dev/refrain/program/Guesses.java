package dev.refrain.program;

import static java.util.Objects.requireNonNull;

import dev.refrain.dialect.Environment;
import dev.refrain.dialect.Expr;
import dev.refrain.dialect.Meaning;
import dev.refrain.dialect.Obstacle;
import dev.refrain.syntax.Node;
import dev.refrain.term.Guess;
import dev.refrain.term.Op;
import dev.refrain.text.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds the guesses that bear on some code, and says them. */
public final class Guesses {
  /** More heads than this are not listed in a title, nor given a sentence each. */
  private static final int FEW = 4;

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

  /**
   * Those that renaming or removing some definitions rests on. A name that is used beside them, and
   * that no missing library can account for, is defined by code out of sight, which may use them.
   */
  public static List<Guess> ofLosing(Program program, List<Global> lost) {
    Set<String> homes = new HashSet<>();
    for (Global global : lost) {
      homes.add(global.symbol().home());
      homes.add(global.symbol().unresolvedIn(global.symbol().home()).home());
    }
    SortedSet<String> unseen = new TreeSet<>();
    for (Path file : lost.isEmpty() ? Set.<Path>of() : program.paths()) {
      Set<String> words = requireNonNull(program.source(file)).words().keySet();
      boolean seesOne =
          lost.stream()
              .anyMatch(
                  it -> words.contains(it.name()) || it.equals(program.global(file, it.name())));
      Environment globals = program.lowering(file).environment();
      for (Entry entry : program.entries(file)) {
        entry
            .expr()
            .forEach(
                part -> {
                  Meaning meaning = meaningOfHead(part, globals);
                  if (meaning != null
                      && isUnaccountedFor(meaning)
                      && (seesOne || homes.contains(meaning.symbol().home()))) {
                    unseen.add(part.obstacle() != null ? part.obstacle().head() : part.op().name());
                  }
                });
      }
    }
    unseen.removeIf(program.dialect().modules()::isKnownProcedure);
    return unseen.stream().filter(program.dialect()::isName).map(Guess::selfContained).toList();
  }

  /** Of a name, or of the head of opaque code; else null. */
  private static @Nullable Meaning meaningOfHead(Expr code, Environment globals) {
    Obstacle obstacle = code.obstacle();
    Op op = code.op();
    if (obstacle != null) {
      return globals.meaning(obstacle.head());
    }
    boolean name = op.kind() == Op.Kind.ATOM && !op.role().isLiteral();
    return name ? globals.meaning(op.name(), op.symbol().namespace()) : null;
  }

  private static boolean isUnaccountedFor(Meaning meaning) {
    return meaning instanceof Meaning.Presumed
        || (meaning instanceof Meaning.Unknown unknown
            && unknown.undefined()
            && !unknown.isOutOfSight());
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
    List<String> heads = quoted(guesses);
    return heads.isEmpty()
        ? ""
        : ", guessing at "
            + String.join(", ", heads.subList(0, Math.min(FEW, heads.size())))
            + (heads.size() > FEW ? " and " + (heads.size() - FEW) + " more" : "");
  }

  private static List<String> quoted(Collection<Guess> guesses) {
    return guesses.stream().map(it -> "'" + it.head() + "'").distinct().toList();
  }

  /** A sentence for each, or one for many that are alike. */
  public static List<String> sentences(Collection<Guess> guesses) {
    Map<String, List<Guess>> byReason = new LinkedHashMap<>();
    guesses.forEach(
        it -> byReason.computeIfAbsent(it.reason(), unseen -> new ArrayList<>()).add(it));
    List<String> claims = new ArrayList<>();
    byReason.forEach(
        (reason, alike) -> {
          if (alike.size() > FEW) {
            claims.add("each of " + String.join(", ", quoted(alike)) + " " + reason);
          } else {
            alike.forEach(guess -> claims.add(guess.toString()));
          }
        });
    return claims.stream().map(it -> "Rests on a guess: " + it + ".").toList();
  }
}
