package dev.refrain.refactor.inline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.dialect.Equations;
import dev.refrain.learn.Goal;
import dev.refrain.learn.Progress;
import dev.refrain.learn.Search;
import dev.refrain.program.Dialects;
import dev.refrain.program.Entry;
import dev.refrain.program.Occurrence;
import dev.refrain.program.Program;
import dev.refrain.program.Sizes;
import dev.refrain.refactor.extract.Extraction;
import dev.refrain.refactor.extract.LearnedLibrary;
import dev.refrain.refactor.extract.Suggestions;
import dev.refrain.refactor.reuse.Reuse;
import dev.refrain.refactor.suggest.Approach;
import dev.refrain.rewrite.Options;
import dev.refrain.syntax.RuleFile;
import dev.refrain.term.Cancellation;
import dev.refrain.term.Measure;
import dev.refrain.term.Term;
import dev.refrain.testing.Fixture;
import dev.refrain.testing.Meaning;
import dev.refrain.testing.NoRejections;
import dev.refrain.testing.RandomPrograms;
import dev.refrain.text.Location;
import dev.refrain.text.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** On random programs, learning keeps values, errors and comments, and inlining undoes it. */
@ExtendWith(NoRejections.class)
class RoundTripTest {
  private static final int PROGRAMS = Integer.getInteger("refrain.programs", 60);
  private static final Path LIBRARY = Path.of("library.rfn");

  /** Equations that hold in the evaluator, failures included. */
  private static final String EQUATIONS =
      """
      flip: (< ?a ?b) <=> (> ?b ?a)
      negate: (if (null? ?x) ?a ?b) <=> (if (not (null? ?x)) ?b ?a)
      cond: (if ?c ?a ?b) <=> (cond (?c ?a) (else ?b))
      """;

  private static Stream<Program> programs(int count) {
    return LongStream.range(0, count).mapToObj(RandomPrograms::of);
  }

  private static Options options(Program program, String equations) {
    Equations parsed =
        Equations.of(RuleFile.parse(equations, Dialects.RFN.lexicon()), program.lowering());
    assertThat(parsed.problems()).isEmpty();
    return new Options(LIBRARY, 4, parsed.rules());
  }

  /** The best extractions, those at their first sites, and the variants for one file. */
  private static List<Extraction> offered(Program program, String equations) {
    Suggestions suggestions = Approach.suggestions(program, options(program, equations));
    Set<Extraction> offered =
        new LinkedHashSet<>(suggestions.best(1, found -> true, Cancellation.NEVER));
    for (Extraction best : List.copyOf(offered)) {
      Location site = best.sites().get(0).location();
      offered.addAll(suggestions.at(site, 3, Cancellation.NEVER));
      suggestions.inFile(best, site.path(), Cancellation.NEVER).ifPresent(offered::add);
    }
    return List.copyOf(offered);
  }

  private static int size(Program program) {
    return Sizes.of(program, Measure.ATOMS);
  }

  /**
   * The forms must be the same up to renaming and layout. A call of a written {@code lambda} is the
   * exception: once that is an argument, inlining opens it like any other.
   */
  private static void assertSameForms(Program original, Program inlined) {
    assertThat(inlined.entries()).hasSameSizeAs(original.entries());
    for (int i = 0; i < original.entries().size(); i++) {
      Term expected = original.entries().get(i).expr().term();
      if (!expected.toString().contains("((lambda ")) {
        assertThat(inlined.entries().get(i).expr().term())
            .as(() -> Meaning.both(original, inlined))
            .isEqualTo(expected);
      }
    }
  }

  @Test
  void inliningUndoesEveryExtraction() {
    int extractions = 0;
    for (Program program : programs(PROGRAMS).toList()) {
      for (Extraction extraction : offered(program, "")) {
        Program extracted = extraction.change().apply(program);
        Program inlined = Inline.all(extracted, extraction.namePlace()).change().apply(extracted);
        assertSameForms(program, inlined);
        Meaning.assertKeptWithCopies(program, inlined);
        extractions++;
      }
    }
    assertThat(extractions).isGreaterThan(PROGRAMS);
  }

  @Test
  void everyExtractionKeepsMeaningAndSavesWhatItSays() {
    for (Program program : programs(PROGRAMS).toList()) {
      for (String equations : List.of("", EQUATIONS)) {
        for (Extraction extraction : offered(program, equations)) {
          Program extracted = extraction.change().apply(program);
          Meaning.assertKept(program, extracted);
          assertThat(size(program) - size(extracted)).isEqualTo(extraction.saving());
        }
      }
    }
  }

  @Test
  void usingAnExistingFunctionKeepsMeaning() {
    int reuses = 0;
    for (Program program : programs(PROGRAMS).toList()) {
      Suggestions suggestions = Approach.suggestions(program, options(program, ""));
      List<Location> calls = new ArrayList<>();
      for (Entry entry : program.entries()) {
        program.references().in(entry).stream()
            .filter(name -> name.role() == Occurrence.Role.CALL)
            .limit(3)
            .forEach(
                name ->
                    calls.add(
                        new Location(
                            name.location().path(), Span.at(name.location().span().start()))));
      }
      for (Location call : calls) {
        for (Reuse reuse : suggestions.reuseAt(call, Cancellation.NEVER)) {
          Meaning.assertKept(program, reuse.change().apply(program));
          reuses++;
        }
      }
    }
    assertThat(reuses).isPositive();
  }

  @Test
  void aNewLibraryLoadsThoughItsUsersEndTheirLinesDifferently() {
    String whole = "(+ (- 4 1) (car (list 1 (lambda () (/ 1 0)))) pi)";
    Program program =
        Fixture.of(
                "-- a.rfn --\n(+ (- 4 1) (car (list 1 1)) pi)\r\n-- b.rfn --\n%s\n-- c.rfn --\n%s\n"
                    .formatted(whole, whole))
            .program();
    LearnedLibrary library =
        Approach.learn(
            program, options(program, ""), Goal.DEFAULT, Progress.NONE, Cancellation.NEVER);
    assertThat(library.functions()).hasSize(2);
    Meaning.assertKept(program, library.change().apply(program));
  }

  @ParameterizedTest
  @EnumSource(Search.class)
  void learningALibraryKeepsMeaningAndExpandingItDoesToo(Search search) {
    Goal goal = new Goal(search, Measure.ATOMS, 20);
    int functions = 0;
    for (Program program : programs(PROGRAMS / 2).toList()) {
      for (String equations : List.of("", EQUATIONS)) {
        LearnedLibrary library =
            Approach.learn(
                program, options(program, equations), goal, Progress.NONE, Cancellation.NEVER);
        Program learned = library.change().apply(program);
        Meaning.assertKept(program, learned);
        assertThat(size(learned)).isEqualTo(library.sizeAfter());
        Meaning.assertKeptWithCopies(program, Expand.all(learned).apply(learned));
        functions += library.functions().size();
      }
    }
    assertThat(functions).isGreaterThan(PROGRAMS);
  }
}
