package dev.refrain.everyedit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.Outcome;
import dev.refrain.everyedit.EveryEditTest.Hazard;
import dev.refrain.testing.NoRejections;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Hides one definition of a hazard program from Refrain, makes the edits that are still on offer,
 * and puts the definition back. Each result prints the same, unless its edit named the guess.
 *
 * <p>{@code -Drefrain.hidden=1000} hides every definition in turn, and not a seeded few.
 */
@ExtendWith(NoRejections.class)
class HiddenDefinitionsTest {
  /** How many are hidden for each implementation. */
  private static final int SAMPLE = Integer.getInteger("refrain.hidden", 3);

  private static final int SELECTIONS = 12;

  private enum Result {
    SAME_OUTPUT,
    NAMES_THE_GUESS_THAT_FAILED,
    /** The edit is of a global that the hidden code uses, which is taken on trust not to happen. */
    STRANDS_THE_HIDDEN_CODE
  }

  private static final Map<Result, Integer> COUNTS = new EnumMap<>(Result.class);

  @TempDir Path scratch;

  static Stream<HiddenDefinition> definitions() throws IOException {
    List<HiddenDefinition> all = new ArrayList<>();
    for (Hazard hazard : EveryEditTest.hazards().toList()) {
      all.addAll(HiddenDefinition.in(hazard));
    }
    Collections.shuffle(all, new Random(1));
    return all.stream()
        .map(it -> it.hazard().runner())
        .distinct()
        .flatMap(
            runner -> all.stream().filter(it -> it.hazard().runner().equals(runner)).limit(SAMPLE));
  }

  @ParameterizedTest(allowZeroInvocations = true)
  @MethodSource("definitions")
  void anEditKeepsTheOutputOrNamesTheGuess(HiddenDefinition hidden) throws Exception {
    Hazard hazard = hidden.hazard();
    hazard.runner().assumeInstalled();
    Texts seen = hidden.seen();
    Map<Texts, String> edits = Variants.of(seen, List.of(), SELECTIONS, scratch).all();
    List<Texts> versions = new ArrayList<>(List.of(seen));
    versions.addAll(edits.keySet());
    List<Path> folders = new ArrayList<>();
    for (Texts version : versions) {
      folders.add(
          hidden.restoredIn(version).writeTo(Files.createTempDirectory(scratch, "run")).root());
    }
    List<Outcome> outcomes = hazard.runner().run(seen.main(), folders);
    String printed = outcomes.get(0).done();

    List<String> silent = new ArrayList<>();
    for (int i = 1; i < versions.size(); i++) {
      Texts version = versions.get(i);
      Outcome outcome = outcomes.get(i);
      String edit = edits.getOrDefault(version, "");
      if (outcome.status() == 0 && outcome.out().equals(printed)) {
        count(Result.SAME_OUTPUT);
      } else if (edit.matches("(?s).*guess.*'\\Q" + hidden.name() + "\\E'.*")) {
        count(Result.NAMES_THE_GUESS_THAT_FAILED);
      } else if (hidden.isStrandedBy(edit, version, outcome.err())) {
        count(Result.STRANDS_THE_HIDDEN_CODE);
      } else {
        silent.add(
            "\n%s:\n%s\nprints %s%s"
                .formatted(
                    edit,
                    version.linesNotIn(seen),
                    outcome.out(),
                    outcome.err().strip().lines().limit(3).toList()));
      }
    }
    assertThat(silent).as("edits that change the output %s and name no guess", printed).isEmpty();
  }

  private static synchronized void count(Result result) {
    COUNTS.merge(result, 1, Integer::sum);
  }

  @AfterAll
  static void report() {
    System.out.println("Edits made with a definition hidden: " + COUNTS);
  }
}
