package dev.refrain.refactor.dedupe;

import static dev.refrain.copies.CopyObstacle.DIFFERENT_MEANINGS;
import static dev.refrain.copies.CopyObstacle.FIXED_DIFFERENCE;
import static dev.refrain.copies.CopyObstacle.GENERATED;
import static dev.refrain.copies.CopyObstacle.GUESSED_FORM;
import static dev.refrain.copies.CopyObstacle.IN_MACRO;
import static dev.refrain.copies.CopyObstacle.JUMPS_OUT;
import static dev.refrain.copies.CopyObstacle.NEEDS_VARIABLE;
import static dev.refrain.copies.CopyObstacle.NOT_AN_EXPRESSION;
import static dev.refrain.copies.CopyObstacle.ORDER_OF_EFFECTS;
import static dev.refrain.copies.CopyObstacle.PRINTED_TEXT;
import static dev.refrain.copies.CopyObstacle.SEVERAL_FUNCTIONS;
import static dev.refrain.copies.CopyObstacle.UNKNOWN_FORM;
import static dev.refrain.copies.CopyObstacle.UNSOUND_FORM;

import dev.refrain.copies.Blocker;
import dev.refrain.copies.Family;
import dev.refrain.copies.Generalizer;
import dev.refrain.copies.Hindrance;
import dev.refrain.copies.Lookalikes;
import dev.refrain.copies.Objection;
import dev.refrain.copies.Spot;
import dev.refrain.copies.TasteRule;
import dev.refrain.dialect.Expr;
import dev.refrain.dialect.Obstacle;
import dev.refrain.program.Entry;
import dev.refrain.program.Guesses;
import dev.refrain.program.Nodes;
import dev.refrain.program.Program;
import dev.refrain.syntax.Node;
import dev.refrain.term.Measure;
import dev.refrain.term.Op;
import dev.refrain.term.Role;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Says what in the code of two copies keeps them from being a function that is worth having. */
final class CodeObstacles {
  /** One of the two is null. */
  record Verdict(@Nullable Objection objection, @Nullable Family family) {
    static Verdict of(Objection objection) {
      return new Verdict(objection, null);
    }
  }

  private static final int MAX_EXCERPT = 40;

  private final Program program;
  private final CopySearch search;

  CodeObstacles(Program program, CopySearch search) {
    this.program = program;
    this.search = search;
  }

  Verdict judge(List<Lookalikes.Text> pair) {
    List<Spot> spots = new ArrayList<>();
    for (Lookalikes.Text text : pair) {
      Optional<Objection> outside = around(text);
      Spot code = code(text);
      if (outside.isPresent() || code == null) {
        return Verdict.of(outside.orElseGet(() -> noExpression(text)));
      }
      spots.add(code);
    }
    spots.sort(Spot.IN_TEXT_ORDER);
    return judge(spots.get(0), spots.get(1));
  }

  /** What is in the way whatever the copy holds. */
  private Optional<Objection> around(Lookalikes.Text text) {
    Entry entry = text.entry();
    if (program.looksGenerated(text.location().path())) {
      return Optional.of(new Objection(GENERATED, "one stands in a file that looks generated"));
    }
    if (!entry.isSound()) {
      String doubt = entry.source().tree().doubtAbout(entry.form()).orElse("has an error");
      return Optional.of(new Objection(UNSOUND_FORM, "one stands in a form that " + doubt));
    }
    if (Nodes.around(entry.datum(), text.node().span()).stream()
        .anyMatch(program.dialect().modules()::definesProceduralMacro)) {
      return Optional.of(
          new Objection(
              IN_MACRO, "they stand in macros, which may run before a new function exists"));
    }
    List<Expr> path = entry.expr().pathTo(text.node().span());
    Obstacle obstacle = path.get(path.size() - 1).obstacle();
    if (obstacle != null) {
      return Optional.of(blocked(UNKNOWN_FORM, "they stand in", obstacle));
    }
    Op outer = path.size() > 1 ? path.get(path.size() - 2).op() : null;
    return Optional.ofNullable(
            outer != null && outer.isGuessedCall() ? Obstacle.guessed(outer) : null)
        .map(guess -> blocked(GUESSED_FORM, "they are operands in", guess));
  }

  /** The expression that a text is, or most of a definition, a binding or a clause; else null. */
  private static @Nullable Spot code(Lookalikes.Text text) {
    Expr around = Nodes.expression(text.entry(), text.node().span());
    if (around.span().equals(text.node().span())) {
      return body(Spot.of(text.entry(), around));
    }
    return largest(
            around.children().stream()
                .filter(it -> text.node().span().contains(it.span()))
                .toList())
        .filter(
            it -> around.op().role() == Role.DEFINITION || 3 * it.term().atoms() > 2 * text.words())
        .map(it -> body(Spot.of(text.entry(), it)))
        .orElse(null);
  }

  private static @Nullable Spot body(Spot spot) {
    return spot.canBeSite() || spot.expr().obstacle() != null
        ? spot
        : largest(spot.expr().children()).map(it -> body(spot.child(it))).orElse(null);
  }

  private static Optional<Expr> largest(List<Expr> code) {
    return code.stream().max(Comparator.comparingInt(it -> it.term().atoms()));
  }

  private static Objection noExpression(Lookalikes.Text text) {
    Expr around = Nodes.expression(text.entry(), text.node().span());
    return around.op().role() == Role.REPORT
        ? new Objection(PRINTED_TEXT, "a check prints their text")
        : new Objection(
            NOT_AN_EXPRESSION,
            "they are clauses or bindings of "
                + head(text.entry(), around)
                + ", which no call can stand for");
  }

  private Verdict judge(Spot one, Spot other) {
    if (isWrapper(one, other) || isWrapper(other, one)) {
      return isWrapper(one, other) ? judge(inner(one), other) : judge(one, inner(other));
    }
    Generalizer.Outcome outcome =
        Generalizer.of(
            List.of(one, other),
            one.term().links().size(),
            program.dialect().pricing(Measure.ATOMS).unknownCall(),
            search.paraphrases());
    Family family = outcome.family();
    if (family == null) {
      return Verdict.of(hindered(one, other, outcome.hindrance()));
    }
    Optional<Objection> objection =
        family.deferred() > 1
            ? Optional.of(
                new Objection(
                    SEVERAL_FUNCTIONS,
                    "several of their differences would have to be passed as functions"))
            : search.objection(family);
    return objection
        .map(
            found ->
                Verdict.of(isOfTheirKind(found) ? found : whyLittleIsShared(family).orElse(found)))
        .orElseGet(() -> new Verdict(null, family));
  }

  /** A body of one statement; or a function, where the other copy is a definition's body. */
  private static boolean isWrapper(Spot spot, Spot other) {
    return spot.term().links().size() == 1
        || (spot.expr().op().role().isFunction()
            && !other.expr().op().role().isFunction()
            && spot.term().arity() > 0);
  }

  private static Spot inner(Spot wrapper) {
    Expr code = wrapper.expr();
    return wrapper.child(code.child(code.op().isLink() ? 0 : code.children().size() - 1));
  }

  /** Whether it would hold even if the copies could share all that they have in common. */
  private static boolean isOfTheirKind(Objection objection) {
    return objection.blocker() == TasteRule.TEST_CASES
        || objection.blocker() == TasteRule.SEPARATE_PROGRAMS;
  }

  /**
   * The copies differ in single words. An argument that is much more than that is code that could
   * not move into the function, and the reason for that is the one to give.
   */
  private static Optional<Objection> whyLittleIsShared(Family family) {
    Family.Copy one = family.sites().get(0);
    Family.Copy other = family.sites().get(1);
    return IntStream.range(0, family.function().arity())
        .filter(hole -> 3 * one.arguments().get(hole).term().atoms() > family.shared())
        .mapToObj(
            hole ->
                cause(
                    one.spot().child(one.arguments().get(hole)),
                    other.spot().child(other.arguments().get(hole))))
        .flatMap(Optional::stream)
        .findFirst();
  }

  /** The first part of two like expressions that cannot be shared. */
  private static Optional<Objection> cause(Spot one, Spot other) {
    Expr code = one.expr();
    Obstacle obstacle = code.obstacleOrGuess();
    if (obstacle != null) {
      return Optional.of(holding(code, obstacle));
    }
    Op op = code.op();
    Op otherOp = other.expr().op();
    if (op.isShownText()) {
      return difference(one, other)
          .map(
              words ->
                  new Objection(
                      PRINTED_TEXT, "they differ at " + words + ", in text that a check prints"));
    }
    if (op.arity() != otherOp.arity() || (op.arity() > 0 && !op.name().equals(otherOp.name()))) {
      return Optional.of(unlike(one, other));
    }
    return IntStream.range(0, op.arity())
        .mapToObj(i -> cause(one.child(code.child(i)), other.child(other.expr().child(i))))
        .flatMap(Optional::stream)
        .findFirst();
  }

  private static Objection unlike(Spot one, Spot other) {
    String head = head(one.entry(), one.expr());
    return difference(one, other)
        .map(
            words ->
                new Objection(
                    FIXED_DIFFERENCE,
                    "they differ at " + words + ", where " + head + " takes no parameter"))
        .orElseGet(
            () ->
                new Objection(DIFFERENT_MEANINGS, head + " does not mean the same in both places"));
  }

  /** The first words in which two expressions differ, outside the expressions inside them. */
  private static Optional<String> difference(Spot one, Spot other) {
    List<String> these = ownWords(one);
    List<String> those = ownWords(other);
    return IntStream.range(0, Math.min(these.size(), those.size()))
        .filter(i -> !these.get(i).equals(those.get(i)))
        .mapToObj(i -> quoted(these.get(i)) + " and " + quoted(those.get(i)))
        .findFirst();
  }

  private static List<String> ownWords(Spot spot) {
    return Nodes.leaves(spot.entry(), spot.expr().span()).stream()
        .filter(word -> !spot.expr().binders().contains(word))
        .filter(
            word ->
                spot.expr().op().isShownText()
                    || spot.expr().children().stream()
                        .noneMatch(it -> it.span().contains(word.span())))
        .map(Node::text)
        .toList();
  }

  private static Objection hindered(Spot one, Spot other, @Nullable Hindrance hindrance) {
    if (hindrance == null) {
      return cause(one, other).orElseGet(() -> unlike(one, other));
    }
    Entry entry = hindrance.entry();
    Expr culprit = hindrance.culprit();
    Obstacle obstacle = culprit.obstacleOrGuess();
    if (obstacle != null) {
      return holding(culprit, obstacle);
    }
    String text = entry.text(culprit.span());
    String code = quoted(text);
    Obstacle assigner = Guesses.assigning(entry, text).orElse(null);
    if (assigner != null) {
      return blocked(GUESSED_FORM, code + " may be assigned by", assigner);
    }
    return switch (hindrance.kind()) {
      case OPAQUE, GUESSED ->
          new Objection(UNKNOWN_FORM, "they hold " + code + ", which cannot be seen into");
      case DIFFERS ->
          cause(one, other)
              .orElse(
                  new Objection(
                      FIXED_DIFFERENCE,
                      "they differ at "
                          + code
                          + ", where "
                          + user(entry, culprit)
                          + " takes no parameter"));
      case MUST_STAY ->
          new Objection(
              NEEDS_VARIABLE,
              "they need the variable "
                  + code
                  + " itself, not its value, for "
                  + user(entry, culprit));
      case JUMPS ->
          new Objection(
              JUMPS_OUT, "they jump to a loop around them, with " + head(entry, culprit.child(0)));
      case MAY_CHANGE ->
          new Objection(
              ORDER_OF_EFFECTS,
              "the code that runs before "
                  + code
                  + " is read may change it, and an argument would keep the old value");
      case RUNS_AT_ANOTHER_TIME ->
          cause(one, other)
              .orElse(
                  new Objection(
                      ORDER_OF_EFFECTS,
                      "as an argument, " + code + " would run earlier or more often"));
    };
  }

  private static Objection holding(Expr code, Obstacle obstacle) {
    return blocked(code.obstacle() == null ? GUESSED_FORM : UNKNOWN_FORM, "they hold", obstacle);
  }

  private static Objection blocked(Blocker blocker, String verb, Obstacle obstacle) {
    return new Objection(
        blocker,
        verb + " a use of '" + obstacle.head() + "', which " + obstacle.reason(),
        obstacle);
  }

  /** The head of the form that has some code as an operand. */
  private static String user(Entry entry, Expr operand) {
    List<Node> path = Nodes.around(entry.datum(), operand.span());
    return head(path.subList(0, Math.max(1, path.size() - 1)));
  }

  private static String head(Entry entry, Expr code) {
    return head(Nodes.around(entry.datum(), code.span()));
  }

  /** The innermost of some nested forms that starts with a word. */
  private static String head(List<Node> path) {
    return path.stream()
        .map(Node::head)
        .filter(it -> !it.isEmpty())
        .reduce((outer, inner) -> inner)
        .map(CodeObstacles::quoted)
        .orElse("the form");
  }

  static String quoted(String code) {
    String text = code.replaceAll("\\s+", " ");
    boolean fits = text.codePointCount(0, text.length()) <= MAX_EXCERPT;
    return "'"
        + (fits ? text : text.substring(0, text.offsetByCodePoints(0, MAX_EXCERPT)) + "…")
        + "'";
  }
}
