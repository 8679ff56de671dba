package dev.refrain.everyedit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.Folder;
import dev.refrain.Outcome;
import dev.refrain.testing.NoRejections;
import dev.refrain.testing.Runner;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/**
 * As {@link EveryEditTest}, with one run of ClojureScript's compiler for all its hazard programs.
 * It must accept each edit without a new warning, and Node must then print the same.
 */
@ExtendWith(NoRejections.class)
class ClojureScriptTest {
  private static final Runner RUNNER = Runner.CLOJURESCRIPT;
  private static final int FAILURES_SHOWN = 5;

  /** A version of a program, and the index of the one that it was made from. */
  private record Version(String edit, Texts texts, int original) {}

  @TempDir Path scratch;

  @Test
  void eachHazardPrintsTheSameAfterEveryEdit() throws Exception {
    List<Version> versions = new ArrayList<>();
    for (Path hazard : EveryEditTest.list(Runner.RESOURCES.path(RUNNER.hazards()))) {
      Texts texts = Texts.in(new Folder(hazard));
      Variants variants = Variants.of(texts, RUNNER.riskyNames(), scratch);
      assertThat(variants.sharesCode())
          .as("the safe sites of %s can be rewritten", hazard)
          .isTrue();
      int original = versions.size();
      versions.add(new Version(hazard.toString(), texts, original));
      variants.all().forEach((edited, edit) -> versions.add(new Version(edit, edited, original)));
    }
    List<Path> folders = new ArrayList<>();
    for (Version version : versions) {
      folders.add(version.texts.writeTo(Files.createTempDirectory(scratch, "run")).root());
    }
    List<Outcome> outcomes = RUNNER.run("main.cljs", folders);

    List<String> failures = new ArrayList<>();
    for (int i = 0; i < versions.size(); i++) {
      Version version = versions.get(i);
      Outcome before = outcomes.get(version.original);
      Outcome after = outcomes.get(i);
      assertThat(before.done())
          .as("%s %s", version.edit, before.err())
          .isNotBlank()
          .doesNotContain("warned");
      if (after.status() != 0 || !after.out().equals(before.out())) {
        failures.add(
            "\n%s:\n%s\nprints %s%s\nfor %s"
                .formatted(
                    version.edit,
                    version.texts.linesNotIn(versions.get(version.original).texts),
                    after.out(),
                    after.err(),
                    before.out()));
      }
    }
    assertThat(failures.stream().limit(FAILURES_SHOWN))
        .as("%d of %d edits change the output", failures.size(), versions.size())
        .isEmpty();
  }
}
