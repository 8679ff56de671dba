package dev.refrain.refactor.extract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.program.Entry;
import dev.refrain.program.Program;
import dev.refrain.refactor.suggest.Approach;
import dev.refrain.rewrite.Change;
import dev.refrain.rewrite.Options;
import dev.refrain.term.Cancellation;
import dev.refrain.testing.WrittenProject;
import dev.refrain.text.Location;
import dev.refrain.text.Span;
import dev.refrain.text.TextEdit;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A cursor's copies are found without the rest of the project, and must still be its hints. */
class CopiesAtACursorTest {
  private static final List<String> PARTS =
      List.of(
          "(let ((n (length xs))) (if (> n %d) (list-tail xs (- n 2)) (append (reverse xs) (list n (* n n)))))",
          "(map (lambda (x) (string-append (number->string (* x %d)) \": \" (number->string (apply max xs)))) (reverse xs))",
          "(let ((v (list->vector xs))) (if (< (vector-length v) %d) (vector->list v) (list (vector-ref v 0) (vector-ref v 1))))");

  private final Random random = new Random();
  private int functions;

  private String function() {
    StringBuilder text = new StringBuilder("(define (f" + functions++ + " xs) (list");
    for (int i = random.nextInt(3); i >= 0; i--) {
      text.append(' ').append(PARTS.get(random.nextInt(PARTS.size())).formatted(random.nextInt(3)));
    }
    return text + "))\n";
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5})
  void afterEachEditTheyAreThoseOfAFreshSearchOfEverything(int seed) {
    random.setSeed(seed * 0x9E3779B97F4A7C15L);
    WrittenProject project =
        WrittenProject.of(
            ("-- base.scm --\n" + function() + function() + function())
                + ("-- main.scm --\n(load \"base.scm\")\n" + function() + function())
                + ("-- apart.scm --\n" + function() + function() + function()));
    Program program = project.program();
    Options options = project.options();
    Suggestions kept = Approach.suggestions(program, options);
    int compared = 0;
    for (int step = 0; step < 6; step++) {
      program = withOneFunctionChanged(program);
      kept = kept.update(program, options);
      List<Extraction> hints =
          Approach.suggestions(program, options).all(1, any -> true, Cancellation.NEVER);
      for (Extraction hint : hints) {
        Location site = hint.locations().get(random.nextInt(hint.locations().size()));
        Location cursor = new Location(site.path(), Span.at(site.span().start() + 1));
        assertThat(kept.at(cursor, hints.size(), Cancellation.NEVER))
            .map(Extraction::change)
            .contains(hint.change())
            .isSubsetOf(hints.stream().map(Extraction::change).toList());
        compared++;
      }
    }
    assertThat(compared).isGreaterThan(6);
  }

  private Program withOneFunctionChanged(Program program) {
    List<Entry> forms = program.entries().stream().filter(it -> !it.definesNoFunction()).toList();
    Entry form = forms.get(random.nextInt(forms.size()));
    Span span = form.placed().span();
    TextEdit edit = new TextEdit(random.nextBoolean() ? span : Span.at(span.start()), function());
    return Change.of(Map.of(form.source().path(), List.of(edit))).apply(program);
  }
}
