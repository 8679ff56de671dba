package dev.refrain.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.dialect.Source;
import dev.refrain.program.Diagnostics;
import dev.refrain.program.Program;
import dev.refrain.syntax.PlacedForm;
import java.util.ArrayList;
import java.util.List;

/** Asserts that an edit left a {@code .rfn} program's values, errors and comments alone. */
public final class Meaning {
  private Meaning() {}

  /** Each comment must occur exactly as often as before. */
  public static void assertKept(Program before, Program after) {
    assertSameOutcomes(before, after);
    assertThat(comments(after)).as(() -> both(before, after)).isEqualTo(comments(before));
  }

  /** For edits that copy code, and its comments with it. */
  public static void assertKeptWithCopies(Program before, Program after) {
    assertSameOutcomes(before, after);
    assertThat(comments(after)).as(() -> both(before, after)).hasSameElementsAs(comments(before));
  }

  /** Sorted, with LF line ends. */
  public static List<String> comments(Program program) {
    return program.sources().stream()
        .flatMap(source -> source.tree().forms().stream().map(PlacedForm::form))
        .flatMap(form -> form.comments().stream().map(span -> span.of(form.text())))
        .map(comment -> comment.replaceAll("\r\n?", "\n"))
        .sorted()
        .toList();
  }

  /** The message of a failed comparison. */
  public static String both(Program before, Program after) {
    return "before:\n" + Fixture.show(before) + "\nafter:\n" + Fixture.show(after) + "\n";
  }

  private static void assertSameOutcomes(Program before, Program after) {
    for (Source source : after.sources()) {
      assertThat(Diagnostics.unreadable(after, source.path()))
          .as(() -> both(before, after))
          .isEmpty();
    }
    List<String> expected = Evaluator.run(before);
    List<String> actual = new ArrayList<>(Evaluator.run(after));
    // An expression that is sure to be evaluated may become a constant, even if it fails.
    if (expected.contains(Evaluator.ERROR) && !expected.contains(Evaluator.BAD_DEFINITION)) {
      actual.removeIf(Evaluator.BAD_DEFINITION::equals);
    }
    assertThat(actual).as(() -> both(before, after)).isEqualTo(expected);
  }
}
