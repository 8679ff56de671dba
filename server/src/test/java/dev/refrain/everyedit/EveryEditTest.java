package dev.refrain.everyedit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.refrain.Folder;
import dev.refrain.Outcome;
import dev.refrain.testing.NoRejections;
import dev.refrain.testing.Runner;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Makes every edit that is on offer in a program, and has a real implementation run each result.
 * Most programs have sites that are safe to rewrite, beside sites that only look the same.
 *
 * <p>{@code -Drefrain.hazards=REGEX} picks programs by name, and {@code -Drefrain.renames=1000}
 * tries more names.
 */
@ExtendWith(NoRejections.class)
class EveryEditTest {
  private static final Folder RESOURCES = Folder.CHECKOUT.folder("server/src/test/resources");
  private static final String PICKED = ".*(" + System.getProperty("refrain.hazards", "") + ").*";
  private static final int FAILURES_SHOWN = 4;

  /** A program says this in a comment if it has no safe repetition. */
  private static final String NOTHING_TO_LEARN = "Nothing here can be learned.";

  /** A program in a folder, which starts at its {@code main} file, or a program of one file. */
  record Hazard(Runner runner, Path path) {
    Texts texts() throws IOException {
      return Files.isDirectory(path)
          ? Texts.in(new Folder(path))
          : new Texts(Map.of(path.getFileName().toString(), Files.readString(path)));
    }

    @Override
    public String toString() {
      return Path.of(runner.hazards()).getFileName() + "/" + path.getFileName();
    }
  }

  @TempDir Path scratch;

  static Stream<Hazard> hazards() throws IOException {
    List<Hazard> hazards = new ArrayList<>();
    for (Runner runner : Runner.ALL) {
      list(RESOURCES.path(runner.hazards())).forEach(it -> hazards.add(new Hazard(runner, it)));
    }
    hazards.add(new Hazard(Runner.GUILE, Folder.CHECKOUT.path("samples/scheme")));
    return hazards.stream().filter(hazard -> hazard.toString().matches(PICKED));
  }

  @ParameterizedTest(allowZeroInvocations = true)
  @MethodSource("hazards")
  void aHazardPrintsTheSameAfterEveryEdit(Hazard hazard) throws IOException {
    Variants variants = printsTheSame(hazard);
    if (hazard.texts().files().values().stream().noneMatch(it -> it.contains(NOTHING_TO_LEARN))) {
      assertThat(variants.learns()).as("learn rewrites the safe sites").isTrue();
    }
  }

  @Test
  void soDoesEachCaseInTheDataFolder() throws IOException {
    String data = System.getProperty("refrain.data", "");
    assumeFalse(data.isEmpty(), "skipped: refrain.data names no folder of cases");
    SoftAssertions softly = new SoftAssertions();
    for (Path path : list(Path.of(data, "cases", "scheme"))) {
      String name = path.getFileName().toString();
      Runner runner =
          name.contains("-chicken")
              ? Runner.CHICKEN
              : name.endsWith(".ss") ? Runner.CHEZ : Runner.GUILE;
      if (("cases/" + name).matches(PICKED)) {
        softly
            .assertThatCode(() -> printsTheSame(new Hazard(runner, path)))
            .as(name)
            .doesNotThrowAnyException();
      }
    }
    softly.assertAll();
  }

  private Variants printsTheSame(Hazard hazard) throws IOException {
    hazard.runner.assumeInstalled();
    Texts original = hazard.texts();
    String printed = run(hazard.runner, original).done();
    assertThat(printed).isNotBlank();
    Variants variants = Variants.of(original, hazard.runner.riskyNames(), scratch);
    List<String> failures =
        variants.all().entrySet().parallelStream()
            .flatMap(variant -> failure(hazard.runner, original, printed, variant).stream())
            .toList();
    assertThat(failures.stream().limit(FAILURES_SHOWN))
        .as("%d of %d edits change the output %s", failures.size(), variants.all().size(), printed)
        .isEmpty();
    return variants;
  }

  private Optional<String> failure(
      Runner runner, Texts original, String printed, Map.Entry<Texts, String> variant) {
    Outcome outcome = run(runner, variant.getKey());
    return outcome.status() == 0 && outcome.out().equals(printed)
        ? Optional.empty()
        : Optional.of(
            "\n%s:\n%s\nprints %s%s"
                .formatted(
                    variant.getValue(),
                    variant.getKey().linesNotIn(original),
                    outcome.out(),
                    outcome
                        .err()
                        .lines()
                        .reduce("", (earlier, last) -> last.isBlank() ? earlier : last)));
  }

  private Outcome run(Runner runner, Texts program) {
    String main =
        program.files().keySet().stream()
            .filter(name -> name.startsWith("main.") || program.files().size() == 1)
            .findFirst()
            .orElseThrow();
    try {
      return runner.run(program.writeTo(Files.createTempDirectory(scratch, "run")).root(), main);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  private static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> paths = Files.list(folder)) {
      return paths.sorted().toList();
    }
  }
}
