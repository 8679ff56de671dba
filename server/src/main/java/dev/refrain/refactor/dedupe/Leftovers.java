package dev.refrain.refactor.dedupe;

import dev.refrain.copies.Blocker;
import dev.refrain.copies.CopyObstacle;
import dev.refrain.copies.Family;
import dev.refrain.copies.Generalizer;
import dev.refrain.copies.Hindrance;
import dev.refrain.copies.Lookalikes;
import dev.refrain.copies.Objection;
import dev.refrain.copies.Spot;
import dev.refrain.dialect.Expr;
import dev.refrain.dialect.Obstacle;
import dev.refrain.program.Guesses;
import dev.refrain.program.Nodes;
import dev.refrain.program.Program;
import dev.refrain.program.Refusal;
import dev.refrain.refactor.extract.Extraction;
import dev.refrain.refactor.extract.SimilarCode;
import dev.refrain.term.Cancellation;
import dev.refrain.term.Measure;
import dev.refrain.term.Role;
import dev.refrain.text.Location;
import dev.refrain.text.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the copies that no suggestion takes care of, and says of each what is in the way. */
final class Leftovers {
  private static final int MAX_EXCERPT = 40;

  private final Program program;
  private final CopySearch search;
  private final int minSavings;
  private final Cancellation cancellation;
  private final Map<Path, List<Span>> reported = new HashMap<>();

  Leftovers(Program program, CopySearch search, int minSavings, Cancellation cancellation) {
    this.program = program;
    this.search = search;
    this.minSavings = minSavings;
    this.cancellation = cancellation;
  }

  /** The longest copies first. */
  List<SimilarCode> beside(List<Extraction> suggested) {
    suggested.forEach(extraction -> extraction.copies().forEach(this::report));
    List<SimilarCode> found = new ArrayList<>();
    Lookalikes lookalikes = new Lookalikes(program);
    for (List<Lookalikes.Text> copies : lookalikes.groups()) {
      cancellation.check();
      List<Location> sites = copies.stream().map(Lookalikes.Text::location).toList();
      List<Lookalikes.Text> open =
          copies.stream().filter(copy -> !isReported(copy.location())).toList();
      if (!open.isEmpty()) {
        Lookalikes.Text one = open.get(0);
        Lookalikes.Text other =
            open.size() > 1 ? open.get(1) : copies.get(copies.get(0).equals(one) ? 1 : 0);
        found.add(explain(sites, List.of(one, other)));
        sites.forEach(this::report);
      }
    }
    for (Lookalikes.Uneven pair : lookalikes.uneven()) {
      List<Location> sites =
          Stream.of(pair.longer(), pair.shorter())
              .map(Lookalikes.Text::location)
              .sorted(
                  Comparator.comparing(Location::path).thenComparingInt(it -> it.span().start()))
              .toList();
      if (!sites.stream().allMatch(this::isReported)) {
        found.add(
            because(
                sites,
                CopyObstacle.EXTRA_STATEMENT,
                "only one of them has " + excerpt(pair.statement().flat())));
        sites.forEach(this::report);
      }
    }
    return found;
  }

  private void report(Location site) {
    reported.computeIfAbsent(site.path(), file -> new ArrayList<>()).add(site.span());
  }

  /** Whether what is reported already takes in a third of some text. */
  private boolean isReported(Location text) {
    int covered = 0;
    for (Span other : reported.getOrDefault(text.path(), List.of())) {
      covered += other.overlap(text.span());
    }
    return covered * 3 > text.span().length();
  }

  /** Judges by two of the copies. */
  private SimilarCode explain(List<Location> sites, List<Lookalikes.Text> pair) {
    List<Spot> spots = new ArrayList<>();
    for (Lookalikes.Text text : pair) {
      if (program.looksGenerated(text.location().path())) {
        return because(
            sites,
            CopyObstacle.GENERATED,
            "one stands in a file that looks generated; \"exclude\" in refrain.json leaves it out");
      }
      if (!text.entry().isSound()) {
        String doubt =
            text.entry().source().tree().doubtAbout(text.entry().form()).orElse("has an error");
        return because(sites, CopyObstacle.UNSOUND_FORM, "one stands in a form that " + doubt);
      }
      if (Nodes.around(text.entry().datum(), text.node().span()).stream()
          .anyMatch(program.dialect().modules()::definesProceduralMacro)) {
        return because(
            sites,
            CopyObstacle.IN_MACRO,
            "they stand in macros, which may run before a new function exists");
      }
      List<Expr> path = text.entry().expr().pathTo(text.node().span());
      Expr around = path.get(path.size() - 1);
      if (around.obstacle() != null) {
        return blocked(
            sites,
            CopyObstacle.UNKNOWN_FORM,
            "they stand in",
            Objects.requireNonNull(around.obstacle()));
      }
      if (path.size() > 1 && path.get(path.size() - 2).op().isGuessedCall()) {
        return blocked(
            sites,
            CopyObstacle.GUESSED_FORM,
            "they are operands in",
            Objects.requireNonNull(Obstacle.guessed(path.get(path.size() - 2).op())));
      }
      // A local definition is no expression of its own, but its body is one.
      Expr inside =
          around.children().stream()
              .filter(it -> text.node().span().contains(it.span()))
              .reduce(around, (first, next) -> next);
      boolean definition = around.op().role() == Role.DEFINITION && !inside.equals(around);
      Spot code =
          definition || around.span().equals(text.node().span())
              ? body(Spot.of(text.entry(), definition ? inside : around))
              : null;
      if (code == null) {
        return around.op().role() == Role.REPORT
            ? because(sites, CopyObstacle.PRINTED_TEXT, "a test prints their text")
            : because(
                sites,
                CopyObstacle.NOT_AN_EXPRESSION,
                "they are clauses or bindings, which no call can stand for");
      }
      spots.add(code);
    }
    spots.sort(Spot.IN_TEXT_ORDER);
    return explainCode(sites, spots);
  }

  /** The expression itself, or the body of a definition; null if there is none. */
  private static @Nullable Spot body(Spot spot) {
    List<Expr> children = spot.expr().children();
    if (spot.canBeSite() || spot.expr().obstacle() != null) {
      return spot;
    }
    return children.isEmpty() ? null : body(spot.child(children.get(children.size() - 1)));
  }

  private SimilarCode explainCode(List<Location> sites, List<Spot> spots) {
    int statements = spots.get(0).term().links().size();
    if (statements == 1 && spots.get(1).expr().op().isLink()) {
      return explainCode(
          sites, spots.stream().map(spot -> spot.child(spot.expr().child(0))).toList());
    }
    Generalizer.Outcome outcome =
        Generalizer.of(
            spots,
            statements,
            program.dialect().pricing(Measure.ATOMS).unknownCall(),
            search.paraphrases());
    Family family = outcome.family();
    if (family == null) {
      return hindered(sites, outcome.hindrance());
    }
    if (family.deferred() > 1) {
      return because(
          sites,
          CopyObstacle.SEVERAL_FUNCTIONS,
          "several of their differences would have to be passed as functions");
    }
    if (!search.bounds().admit(family)) {
      return because(
          sites,
          CopyObstacle.MAX_ARITY,
          "a function would need "
              + family.function().arity()
              + " parameters; \"maxArity\" in refrain.json allows more");
    }
    Objection objection = search.objection(family).orElse(null);
    return objection != null
        ? because(sites, objection.blocker(), objection.reason())
        : tried(sites, family);
  }

  private SimilarCode tried(List<Location> sites, Family family) {
    if (!search.hasHome(family)) {
      boolean unset = program.setup().library() == null;
      return new SimilarCode(
          sites,
          CopyObstacle.NO_HOME,
          unset
              ? "they stand in files that share no module or loaded file where such a function belongs; \"library\" in refrain.json names one"
              : "they stand in files that cannot all use the library file, or use names that it cannot see",
          null,
          unset);
    }
    try {
      int saving = search.extract(family, cancellation).saving();
      return saving < minSavings
          ? because(
              sites,
              CopyObstacle.MIN_SAVINGS,
              "a function would save "
                  + Math.max(0, saving)
                  + " nodes, and \"minSavings\" in refrain.json asks for "
                  + minSavings)
          : because(
              sites,
              CopyObstacle.OVERLAP,
              "they overlap with copies that are more worth sharing; extract those first");
    } catch (Refusal refusal) {
      return because(sites, CopyObstacle.EDIT_REFUSED, refusal.reason());
    }
  }

  private static SimilarCode hindered(List<Location> sites, @Nullable Hindrance hindrance) {
    if (hindrance == null) {
      return because(
          sites,
          CopyObstacle.DIFFERENT_MEANINGS,
          "they look alike, but their names mean different things");
    }
    Obstacle obstacle = hindrance.culprit().obstacleOrGuess();
    if (obstacle != null) {
      boolean guessed = hindrance.culprit().obstacle() == null;
      return blocked(
          sites,
          guessed ? CopyObstacle.GUESSED_FORM : CopyObstacle.UNKNOWN_FORM,
          "they hold",
          obstacle);
    }
    String text = hindrance.entry().text(hindrance.culprit().span()).replaceAll("\\s+", " ");
    Obstacle assigner = Guesses.assigning(hindrance.entry(), text).orElse(null);
    if (assigner != null) {
      return blocked(
          sites, CopyObstacle.GUESSED_FORM, "'" + text + "' may be assigned by", assigner);
    }
    String code = excerpt(text);
    return switch (hindrance.kind()) {
      case OPAQUE, GUESSED ->
          because(
              sites,
              CopyObstacle.UNKNOWN_FORM,
              "they hold " + code + ", which cannot be seen into");
      case DIFFERS ->
          because(
              sites,
              CopyObstacle.FIXED_DIFFERENCE,
              "they differ at " + code + ", where no parameter can stand");
      case MUST_STAY ->
          because(
              sites,
              CopyObstacle.NEEDS_VARIABLE,
              "they need the variable " + code + " itself, not its value");
      case JUMPS -> because(sites, CopyObstacle.JUMPS_OUT, "they jump to a loop around them");
      case MAY_CHANGE ->
          because(
              sites, CopyObstacle.MAY_CHANGE, code + " may be assigned between a call and its use");
      case RUNS_AT_ANOTHER_TIME ->
          because(
              sites,
              CopyObstacle.ORDER_OF_EFFECTS,
              "as an argument, " + code + " would run earlier or more often");
    };
  }

  private static String excerpt(String code) {
    return "'" + (code.length() > MAX_EXCERPT ? code.substring(0, MAX_EXCERPT) + "…" : code) + "'";
  }

  private static SimilarCode blocked(
      List<Location> sites, Blocker blocker, String verb, Obstacle obstacle) {
    String remedy =
        switch (obstacle.remedy()) {
          case NONE -> "";
          case DECLARE -> "; declare its shape in a .dialect file, which 'refrain init' drafts";
          case PROCEDURE ->
              "; if it is a procedure, declare it as \"procedure\" under \"forms\" in refrain.json";
          case LIKE ->
              "; if it has the shape of a known form, declare it as {\"like\": …} under \"forms\" in refrain.json";
        };
    return new SimilarCode(
        sites,
        blocker,
        verb + " a use of '" + obstacle.head() + "', which " + obstacle.reason() + remedy,
        obstacle,
        false);
  }

  private static SimilarCode because(List<Location> sites, Blocker blocker, String reason) {
    return new SimilarCode(sites, blocker, reason, null, false);
  }
}
