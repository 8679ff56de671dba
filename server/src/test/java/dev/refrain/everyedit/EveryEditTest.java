package dev.refrain.everyedit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.refrain.Folder;
import dev.refrain.Outcome;
import dev.refrain.testing.NoRejections;
import dev.refrain.testing.Runner;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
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
 * <p>{@code -Drefrain.hazards=REGEX} picks programs by name, and {@code -Drefrain.sample=1000}
 * tries more names and selections.
 */
@ExtendWith(NoRejections.class)
class EveryEditTest {
  private static final String PICKED = ".*(" + System.getProperty("refrain.hazards", "") + ").*";
  private static final int FAILURES_SHOWN = 3;

  /** A program says this in a comment if it has no safe repetition. */
  private static final String NOTHING_TO_LEARN = "Nothing here can be learned.";

  /** A program in a folder, which starts at its {@code main} file, or a program of one file. */
  record Hazard(Runner runner, Path path) {
    Texts texts() throws IOException {
      Map<String, String> files = new TreeMap<>();
      if (runner.equals(Runner.HY)) {
        files.putAll(Texts.in(Folder.CHECKOUT.folder("samples/hy")).files());
      }
      files.putAll(
          Files.isDirectory(path)
              ? Texts.in(new Folder(path)).files()
              : Map.of(path.getFileName().toString(), Files.readString(path)));
      return new Texts(files);
    }

    @Override
    public String toString() {
      return runner.hazards().replaceAll(".*hazards/|/hazards", "") + "/" + path.getFileName();
    }
  }

  @TempDir Path scratch;

  static Stream<Hazard> hazards() throws IOException {
    List<Hazard> hazards = new ArrayList<>();
    for (Runner runner : Runner.ALL) {
      list(Runner.RESOURCES.path(runner.hazards()))
          .forEach(it -> hazards.add(new Hazard(runner, it)));
    }
    hazards.add(new Hazard(Runner.GUILE, Folder.CHECKOUT.path("samples/scheme")));
    hazards.add(new Hazard(Runner.HY, Folder.CHECKOUT.path("samples/hy")));
    return hazards.stream().filter(hazard -> hazard.toString().matches(PICKED));
  }

  @ParameterizedTest(allowZeroInvocations = true)
  @MethodSource("hazards")
  void aHazardPrintsTheSameAfterEveryEdit(Hazard hazard) throws Exception {
    Variants variants = printsTheSame(hazard);
    if (hazard.texts().files().values().stream().noneMatch(it -> it.contains(NOTHING_TO_LEARN))) {
      assertThat(variants.sharesCode()).as("the safe sites can be rewritten").isTrue();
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

  private Variants printsTheSame(Hazard hazard) throws IOException, InterruptedException {
    hazard.runner.assumeInstalled();
    Texts original = hazard.texts();
    Variants variants = Variants.of(original, hazard.runner.riskyNames(), scratch);
    List<Texts> versions = new ArrayList<>(List.of(original));
    versions.addAll(variants.all().keySet());
    List<Path> folders = new ArrayList<>();
    for (Texts version : versions) {
      folders.add(version.writeTo(Files.createTempDirectory(scratch, "run")).root());
    }
    List<Outcome> outcomes = hazard.runner.run(original.main(), folders);
    String printed = outcomes.get(0).done();
    assertThat(printed).isNotBlank();

    List<String> failures = new ArrayList<>();
    for (int i = 1; i < versions.size(); i++) {
      Outcome outcome = outcomes.get(i);
      if (outcome.status() != 0 || !outcome.out().equals(printed)) {
        Texts version = versions.get(i);
        failures.add(
            "\n%s:\n%s\nprints %s%s"
                .formatted(
                    variants.all().get(version),
                    version.linesNotIn(original),
                    outcome.out(),
                    outcome.err().strip().lines().limit(3).toList()));
      }
    }
    assertThat(failures.stream().limit(FAILURES_SHOWN))
        .as("%d of %d edits change the output %s", failures.size(), variants.all().size(), printed)
        .isEmpty();
    return variants;
  }

  static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> paths = Files.list(folder)) {
      return paths.sorted().toList();
    }
  }
}
