package dev.refrain.dialect;

import static java.util.Objects.requireNonNull;

import dev.refrain.syntax.Node;
import dev.refrain.syntax.PlacedForm;
import dev.refrain.syntax.RuleFile;
import dev.refrain.term.Op;
import dev.refrain.term.Symbol;
import dev.refrain.term.Term;
import dev.refrain.text.Problem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The equations of a language with effects. Each gives two ways to write the same thing, such as
 * {@code (unless ?a ?b ...)} and {@code (when (not ?a) ?b ...)}. A threading macro and its nested
 * calls are two such ways as well.
 *
 * <p>Code is only ever reworded after a model that has the other wording. The model's own operators
 * are used for that, so an equation needs no lowering, and holds in every module alike.
 */
public final class Paraphrases {
  public static final Paraphrases NONE = new Paraphrases(List.of(), term -> term);

  private static final String THREADING = "threading";

  /**
   * Some code in its model's words.
   *
   * @param words of both wordings. The equation holds only if they are the language's own.
   */
  public record Reworded(Term term, String equation, Set<Symbol> words) {}

  private record Direction(String equation, Node from, Node to) {}

  private final Map<String, List<Direction>> byModelHead = new HashMap<>();
  private final Set<String> words = new HashSet<>();
  private final UnaryOperator<Term> unthreaded;

  Paraphrases(List<RuleFile.Line> equations, UnaryOperator<Term> unthreaded) {
    this.unthreaded = unthreaded;
    for (RuleFile.Line line : equations) {
      add(new Direction(line.name(), datum(line.left()), datum(line.right())));
      add(new Direction(line.name(), datum(line.right()), datum(line.left())));
    }
  }

  private void add(Direction direction) {
    byModelHead.computeIfAbsent(direction.to.head(), head -> new ArrayList<>()).add(direction);
    direction.to.forEach(part -> words.add(part.head()));
  }

  private static Node datum(PlacedForm side) {
    return requireNonNull(side.form().datum());
  }

  /** What is wrong with some equations of this kind. */
  public static List<Problem> problems(RuleFile file) {
    List<Problem> problems = new ArrayList<>(file.problems());
    file.laws().forEach(law -> problems.add(new Problem(law.span(), "a law needs 'effects no'")));
    for (RuleFile.Line line : file.lines()) {
      List<String> left = Wording.variables(datum(line.left()));
      if (datum(line.left()).head().isEmpty() || datum(line.right()).head().isEmpty()) {
        problems.add(new Problem(line.span(), "with effects, each side is a call or a form"));
      } else if (!left.equals(Wording.variables(datum(line.right())))
          || Set.copyOf(left).size() < left.size()) {
        problems.add(
            new Problem(line.span(), "with effects, each variable stands once on each side"));
      }
    }
    return problems;
  }

  public boolean isEmpty() {
    return byModelHead.isEmpty();
  }

  /** Whether rewording may bring in or take away the name or keyword at the root of some code. */
  public boolean isWording(Term term) {
    return Wording.isThreaded(term)
        || words.contains(term.op().kind() == Op.Kind.ATOM ? term.op().name() : Wording.head(term));
  }

  /** The code with its outermost part reworded; null unless that makes it more like its model. */
  public @Nullable Reworded after(Term model, Term code) {
    if (isEmpty() || code.equals(model) || code.arity() == 0 || model.arity() == 0) {
      return null;
    }
    List<Reworded> ways = new ArrayList<>();
    for (Direction direction : byModelHead.getOrDefault(Wording.head(model), List.of())) {
      Wording own = Wording.matching(direction.from, code);
      Wording wanted = own == null ? null : Wording.matching(direction.to, model);
      if (own != null && wanted != null) {
        Set<Symbol> used = new HashSet<>(own.words());
        used.addAll(wanted.words());
        ways.add(new Reworded(wanted.around(own), direction.equation, used));
      }
    }
    Term threaded = rethreaded(model, code);
    if (threaded != null) {
      ways.add(new Reworded(threaded, THREADING, Set.of()));
    }
    Reworded best = null;
    for (Reworded way : ways) {
      boolean closer =
          agreement(way.term, model) > agreement(best == null ? code : best.term, model);
      best = closer ? way : best;
    }
    return best;
  }

  /** The code's calls, nested or threaded as the model's are. */
  private @Nullable Term rethreaded(Term model, Term code) {
    Wording steps = Wording.threaded(code);
    Term nested = steps == null ? code : steps.changed(unthreaded).around(steps);
    Wording wanted = Wording.threaded(model);
    if (wanted == null) {
      return steps == null ? null : nested;
    }
    Wording calls = wanted.changed(unthreaded).callsIn(nested);
    return calls == null ? null : wanted.around(calls);
  }

  /** How much two terms have in common, from the root down. */
  private static int agreement(Term one, Term other) {
    if (!areAlike(one.op(), other.op())) {
      return 0;
    }
    int common = 1;
    for (int i = 0; i < one.arity(); i++) {
      common += agreement(one.child(i), other.child(i));
    }
    return common;
  }

  /** Whether two operators are written alike, whatever is known of them. */
  public static boolean areAlike(Op one, Op other) {
    return one.kind() == other.kind()
        && one.arity() == other.arity()
        && one.name().equals(other.name());
  }
}
