package dev.refrain.rewrite;

import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.dialect.Expr;
import dev.refrain.ide.Formatter;
import dev.refrain.learn.Goal;
import dev.refrain.learn.Progress;
import dev.refrain.program.Entry;
import dev.refrain.program.Program;
import dev.refrain.refactor.call.Choices;
import dev.refrain.refactor.call.EditBuilder;
import dev.refrain.refactor.inline.Inline;
import dev.refrain.refactor.suggest.Approach;
import dev.refrain.term.Abstraction;
import dev.refrain.term.Cancellation;
import dev.refrain.term.Op;
import dev.refrain.term.Term;
import dev.refrain.testing.Fixture;
import dev.refrain.testing.NoRejections;
import dev.refrain.testing.RandomPrograms;
import dev.refrain.text.TextEdit;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** How the code that a refactoring writes is spelled and laid out. */
@ExtendWith(NoRejections.class)
class WrittenCodeTest {
  /** Extracts a function from all the sites, which the text of their parts picks out. */
  private static Edit extract(Fixture fixture, String head, List<String> holes, Choices choices) {
    Program program = fixture.program();
    Map<Entry, Term> rewritten = new LinkedHashMap<>();
    List<Abstraction> function = new ArrayList<>();
    for (Entry entry : program.entries()) {
      Term term = calls(entry, entry.expr(), head, holes, function);
      if (term.hasLearnedCall()) {
        rewritten.put(entry, term);
      }
    }
    Abstraction only = function.get(0);
    return new EditBuilder(program, new Options(null, 4, List.of()), null, Cancellation.NEVER)
        .define(Map.of(only, only.pattern()), rewritten, Map.of(only, choices));
  }

  /** A site starts with the head, and its arguments each start with one of the holes' texts. */
  private static Term calls(
      Entry entry, Expr expr, String head, List<String> holes, List<Abstraction> function) {
    if (!entry.text(expr.span()).startsWith(head) || expr.op().kind() == Op.Kind.PART) {
      return expr.term().map(i -> calls(entry, expr.child(i), head, holes, function));
    }
    List<Term> arguments = new ArrayList<>();
    function.add(new Abstraction(pattern(entry, expr, holes, arguments)));
    return Term.of(function.get(0).call(), arguments::get);
  }

  private static Term pattern(Entry entry, Expr expr, List<String> holes, List<Term> arguments) {
    if (holes.stream().anyMatch(entry.text(expr.span())::startsWith)) {
      arguments.add(expr.term());
      return Term.of(Op.parameter(arguments.size() - 1));
    }
    return expr.term().map(i -> pattern(entry, expr.child(i), holes, arguments));
  }

  private static void extracts(String head, String hole, String before, String after) {
    Choices choices = new Choices("f", List.of("x"), null, null, null);
    Fixture.applies(it -> extract(it, head, List.of(hole), choices).change(), before, after);
  }

  @Test
  void aBodyKeepsItsAuthorsBracketsBreaksAndSpellings() {
    extracts(
        "(let",
        "(size",
        """
        (show 1
              (let ([wide (size a)]
                    [half 0.50])

                (scale wide half)))
        (let ((w (size b)) (h .5)) (scale w h))
        """,
        """
        (define (f x)
          (let ([wide x]
                [half 0.50])

            (scale wide half)))

        (show 1
              (f (size a)))
        (f (size b))
        """);
  }

  @Test
  void aBodyKeepsItsAuthorsOwnIndentationAndTabs() {
    extracts(
        "(if",
        "(ok",
        "(a-long-name (if (ok a)\n\t       (list 1\n\t\t     2)\n\t       0))\n",
        "(define (f x)\n  (if x\n    (list 1\n\t  2)\n    0))\n\n(a-long-name (f (ok a)))\n");
  }

  @Test
  void linesThatLineUpWithWhatFollowsASiteMoveAlong() {
    extracts(
        "(area",
        "(size",
        """
        (list (area (size a) 1 2 3) (g b
                                       c)
              d)
        """,
        """
        (define (f x)
          (area x 1 2 3))

        (list (f (size a)) (g b
                              c)
              d)
        """);
  }

  @Test
  void commentsThatAllSitesShareOrLackMoveIntoTheFunction() {
    extracts(
        "(area",
        "(size",
        """
        (area (size a) ; in metres
              1)
        (area (size #| own |# b) 1)
        (area (size c) ; in metres
              1)
        """,
        """
        (define (f x)
          (area x ; in metres
                1))

        (f (size a))
        (f (size #| own |# b))
        (f (size c))
        """);
  }

  @Test
  void commentsThatDifferStayAtTheirSites() {
    extracts(
        "(area",
        "(size",
        """
        (area (size a) ; in metres
              1)
        (area (size b) 1 #| in feet |#)
        """,
        """
        (define (f x)
          (area x
                1))

        ; in metres
        (f (size a))
        #| in feet |# (f (size b))
        """);
  }

  @Test
  void theCallerMayChooseNamesOrderAndModel() {
    String sites = "(area (size a) 1.0 (depth b))\n$0(area (size c) 1.00 (depth d))\n";
    Fixture.applies(
        it -> {
          Choices choices = new Choices("f", List.of("w", "d"), List.of(1, 0), null, it.cursor());
          return extract(it, "(area", List.of("(size", "(depth"), choices).change();
        },
        sites,
        "(define (f d w)\n  (area w 1.00 d))\n\n(f (depth b) (size a))\n(f (depth d) (size c))\n");
  }

  @Test
  void anOrderThatWouldSwapEffectsIsRefused() {
    Fixture fixture = Fixture.of("-- a.scm --\n(display (list (read) 1 (write 2)))");
    Choices choices = new Choices("f", null, List.of(1, 0), null, null);
    Edit edit = extract(fixture, "(list", List.of("(read", "(write"), choices);
    assertThat(edit.change().isEmpty()).isTrue();
    assertThat(edit.refusals()).singleElement().asString().contains("effects swapped");
  }

  @Test
  void aKeywordIsWrittenOnlyWhereItHasItsStandardMeaning() {
    String twice = "(define (f x) (list x x))\n(define (g) ($0f (read)))";
    Fixture.declines(
        it -> Inline.one(it.program(), it.cursor()),
        "-- a.scm --\n(import (except (scheme base) let) (scheme read))\n" + twice,
        "needs the standard 'let'");
    Fixture.declines(
        it -> Inline.one(it.program(), it.cursor()),
        "-- a.scm --\n(define-syntax let (syntax-rules () ((_ a b) b)))\n" + twice,
        "needs the standard 'let'");
    Fixture.applies(
        it -> Inline.one(it.program(), it.cursor()).change(),
        "-- a.scm --\n(define (f x) (list x x))\n(define (g let) ($0f (read let)))",
        "-- a.scm --\n(define (f x) (list x x))\n(define (g let2) (let ((x (read let2))) (list x x)))");
  }

  @Test
  void formattingWhatWasLearnedChangesNothing() {
    String site =
        """
        (define (%s items)
          (section (title "A summary of everything that was found in the warehouse")
                   (each (first-of items)
                     (row (name items) (price items) 1 2 3)
                     (%s items
                         "a rather long text, which does not fit beside another" 1))))
        """;
    Stream<Program> programs =
        Stream.concat(
            Stream.of(
                Fixture.of(
                        "-- forms: each lazy --\n"
                            + site.formatted("one", "up")
                            + site.formatted("two", "down").replace("1))))", "(g 2)))))"))
                    .program()),
            LongStream.range(0, 30).mapToObj(RandomPrograms::of));
    int learned = 0;
    for (Program program : programs.map(WrittenCodeTest::formatted).toList()) {
      Options options = new Options(Path.of("library.rfn"), 4, List.of());
      Change change =
          Approach.learn(program, options, Goal.DEFAULT, Progress.NONE, Cancellation.NEVER)
              .change();
      Program after = change.apply(program);
      assertThat(Fixture.show(format(after).apply(after))).isEqualTo(Fixture.show(after));
      learned += change.isEmpty() ? 0 : 1;
    }
    assertThat(learned).isGreaterThan(20);
  }

  /** Each form starts a line: one that follows another on its line is not moved along with it. */
  private static Program formatted(Program program) {
    Map<Path, List<TextEdit>> breaks = new HashMap<>();
    for (Entry entry : program.entries()) {
      TextEdit edit = TextEdit.insert(entry.placed().offset(), entry.source().tree().lineEnding());
      breaks.computeIfAbsent(entry.source().path(), path -> new ArrayList<>()).add(edit);
    }
    Program apart = Change.of(breaks).apply(program);
    return format(apart).apply(apart);
  }

  private static Change format(Program program) {
    Map<Path, List<TextEdit>> edits = new HashMap<>();
    program.sources().forEach(it -> edits.put(it.path(), Formatter.document(program, it.path())));
    return Change.of(edits);
  }
}
