package dev.refrain.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.program.Entry;
import dev.refrain.program.Program;
import dev.refrain.program.Refusal;
import dev.refrain.refactor.extract.Suggestions;
import dev.refrain.refactor.inline.Inline;
import dev.refrain.refactor.rename.Rename;
import dev.refrain.refactor.suggest.Approach;
import dev.refrain.rewrite.Change;
import dev.refrain.rewrite.Options;
import dev.refrain.term.Cancellation;
import dev.refrain.testing.Fixture;
import dev.refrain.testing.Guile;
import dev.refrain.testing.NoRejections;
import dev.refrain.testing.RandomScheme;
import dev.refrain.testing.RandomSelections;
import dev.refrain.text.Location;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Random programs with effects print the same after each kind of refactoring. */
@ExtendWith(NoRejections.class)
class RandomSchemeTest extends Cli {
  private static final int PROGRAMS = Integer.getInteger("refrain.programs", 60);
  private static final int EDITS = 30;

  /**
   * Guile 3.0.8 loses the value that is passed to a continuation, if it collects garbage while it
   * re-enters a dynamic-wind. So it may collect only between two programs.
   */
  private static final String RUN_EACH =
      """
      (for-each (lambda (file)
                  (set-current-module (make-fresh-user-module))
                  (gc-disable)
                  (catch #t (lambda () (primitive-load file)) (lambda (key . _) (display "failed")))
                  (gc-enable)
                  (newline))
                (cdr (command-line)))
      """;

  @Test
  void learningAndExpandingKeepTheOutput() throws Exception {
    int rewritten = 0;
    List<String> versions = new ArrayList<>();
    for (int seed = 0; seed < PROGRAMS; seed++) {
      versions.add(RandomScheme.program(seed));
      folder.write("program.scm", RandomScheme.program(seed));
      for (String command : List.of("learn", "expand")) {
        refrain(command, folder.path("program.scm"), "--write").done();
        versions.add(folder.read("program.scm"));
      }
      rewritten += versions.get(3 * seed).equals(versions.get(3 * seed + 1)) ? 0 : 1;
    }
    printAlike(versions, 3);
    // Many programs repeat only what is too small to be worth a function.
    assertThat(rewritten).isGreaterThan(PROGRAMS / 2);
  }

  @Test
  void theEditorsRefactoringsKeepTheOutput() throws Exception {
    List<String> versions = new ArrayList<>();
    int made = 0;
    for (int seed = 0; seed < PROGRAMS; seed++) {
      Program program = Fixture.of("-- a.scm --\n" + RandomScheme.program(seed)).program();
      Random random = new Random(seed);
      versions.add(program.sources().get(0).text());
      for (int i = 0; i < EDITS; i++) {
        Optional<Change> change = anyChange(program, random);
        made += change.isPresent() ? 1 : 0;
        program = change.orElse(Change.NONE).apply(program);
      }
      versions.add(program.sources().get(0).text());
    }
    printAlike(versions, 2);
    assertThat(made).isGreaterThan(PROGRAMS * EDITS / 10);
  }

  @Test
  void extractingAtRandomSelectionsKeepsTheOutput() throws Exception {
    List<String> versions = new ArrayList<>();
    int made = 0;
    for (int seed = 0; seed < PROGRAMS; seed++) {
      Program program = Fixture.of("-- a.scm --\n" + RandomScheme.program(seed)).program();
      Random random = new Random(seed);
      versions.add(program.sources().get(0).text());
      for (int i = 0; i < EDITS; i++) {
        Change change = RandomSelections.extract(program, random);
        made += change.isEmpty() ? 0 : 1;
        program = change.apply(program);
      }
      versions.add(program.sources().get(0).text());
    }
    printAlike(versions, 2);
    assertThat(made).isGreaterThan(PROGRAMS * EDITS / 5);
  }

  private static Optional<Change> anyChange(Program program, Random random) {
    List<Location> atoms = new ArrayList<>();
    for (Entry entry : program.entries()) {
      entry.expr().forEach(it -> atoms.add(entry.locate(it.span())));
    }
    Location cursor = atoms.get(random.nextInt(atoms.size()));
    Suggestions suggestions = Approach.suggestions(program, new Options(null, 4, List.of()));
    String name = List.of("x", "a", "total", "max", "note", "fresh").get(random.nextInt(6));
    return switch (random.nextInt(6)) {
      case 0 ->
          suggestions.at(cursor, 1, Cancellation.NEVER).stream().map(it -> it.change()).findFirst();
      case 1 ->
          suggestions.reuseAt(cursor, Cancellation.NEVER).stream()
              .map(it -> it.change())
              .findFirst();
      case 2 -> unlessRefused(() -> Rename.to(program, cursor, name));
      case 3 -> unlessRefused(() -> Inline.all(program, cursor).change());
      default -> unlessRefused(() -> Inline.one(program, cursor).change());
    };
  }

  private static Optional<Change> unlessRefused(Supplier<Change> assist) {
    try {
      return Optional.of(assist.get());
    } catch (Refusal refusal) {
      return Optional.empty();
    }
  }

  /** Each group of so many versions prints what its first does. */
  private void printAlike(List<String> versions, int group)
      throws IOException, InterruptedException {
    for (int from = 0; from < versions.size(); from += 100 * group) {
      List<String> batch = versions.subList(from, Math.min(versions.size(), from + 100 * group));
      List<String> command = new ArrayList<>(List.of("-c", RUN_EACH));
      for (int i = 0; i < batch.size(); i++) {
        command.add(folder.write(i + ".txt", batch.get(i)).toString());
      }
      List<String> printed = Guile.run(root, command.toArray(String[]::new)).lines().toList();
      assertThat(printed).hasSameSizeAs(batch);
      IntStream.range(0, batch.size())
          .forEach(
              i ->
                  assertThat(printed.get(i))
                      .as("%s\nwhich was\n%s", batch.get(i), batch.get(i - i % group))
                      .doesNotContain("failed")
                      .isEqualTo(printed.get(i - i % group)));
    }
  }
}
