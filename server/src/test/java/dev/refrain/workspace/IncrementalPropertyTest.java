package dev.refrain.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.Folder;
import dev.refrain.program.Entry;
import dev.refrain.program.Program;
import dev.refrain.refactor.extract.Extraction;
import dev.refrain.refactor.reuse.Reuse;
import dev.refrain.rewrite.Site;
import dev.refrain.term.Cancellation;
import dev.refrain.testing.RandomPrograms;
import dev.refrain.text.Location;
import dev.refrain.text.Span;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** After any edits, a workspace says what one started afresh on the same files says. */
class IncrementalPropertyTest {
  private static final int STEPS = 25;
  private static final List<String> FILES = List.of("a.rfn", "b.rfn", "sub/c.rfn", "library.rfn");
  private static final List<String> TYPED =
      List.of("(", ")", "\"", "#|", "|#", "#;", ";", "\n", " x", "1", "");
  private static final List<String> RULES =
      List.of(
          "",
          "swap: (+ ?a ?b) => (+ ?b ?a)",
          "swap: (* ?a ?b) => (* ?b ?a)\ntwice: (+ ?a ?a) <=> (* 2 ?a)",
          "bad: (");
  private static final List<String> SETTINGS =
      List.of(
          "{\"minSavings\": 1}",
          "{\"minSavings\": 1, \"maxArity\": 1}",
          "{\"minSavings\": 2, \"exclude\": [\"sub\"]}",
          "{\"minSavings\": 1, \"scope\": \"openFiles\"}",
          "{\"minSavings\": 1, \"forms\": {\"*\": \"lazy\", \"car\": \"opaque\"}}",
          "{\"minSavings\": 1, ");

  @TempDir Path root;

  private final Random random = new Random();
  private final Workspace workspace = new Workspace(true);
  private final Map<Path, String> buffers = new TreeMap<>();

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("refrain.sequences", 20));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void suggestionsEqualThoseOfAFreshStart(int seed) throws IOException {
    random.setSeed(seed * 0x9E3779B97F4A7C15L);
    Folder folder = new Folder(root);
    List<String> forms =
        RandomPrograms.of(seed).entries().stream()
            .map(entry -> entry.form().text() + "\n")
            .toList();
    folder.write("refrain.json", SETTINGS.get(0));
    folder.write("a.rfn", String.join("", forms));
    workspace.changeFolders(List.of(root), List.of());

    for (int step = 0; step < STEPS; step++) {
      change(folder, forms);
      if (random.nextInt(3) == 0) {
        startLearningAndGiveUp();
        continue;
      }
      Workspace fresh = new Workspace(true);
      buffers.forEach((path, text) -> fresh.put(Document.buffer(path, text, 1)));
      fresh.changeFolders(List.of(root), List.of());
      assertThat(findings(workspace.snapshot()))
          .as("step %s", step)
          .isEqualTo(findings(fresh.snapshot()));
    }
  }

  private void change(Folder folder, List<String> forms) throws IOException {
    String name = pick(FILES);
    Path path = folder.path(name);
    String text =
        buffers.containsKey(path) ? buffers.get(path) : Files.exists(path) ? folder.read(name) : "";
    int offset = random.nextInt(text.length() + 1);
    int end = Math.min(text.length(), offset + random.nextInt(3));
    switch (random.nextInt(12)) {
      case 0 -> write(folder, "laws.rewrites", pick(RULES));
      case 1 -> write(folder, "refrain.json", pick(SETTINGS));
      case 2 -> write(folder, name, pick(forms) + pick(forms));
      case 3 -> {
        Files.deleteIfExists(path);
        workspace.changedOnDisk(List.of(path));
      }
      case 4 -> {
        buffers.remove(path);
        workspace.close(path);
      }
      case 5 -> type(folder.path("laws.rewrites"), pick(RULES));
      case 6, 7 -> type(path, pick(forms).replace('1', '7') + text);
      case 8 -> type(path, text + pick(forms));
      default -> type(path, text.substring(0, offset) + pick(TYPED) + text.substring(end));
    }
  }

  private void write(Folder folder, String name, String text) throws IOException {
    workspace.changedOnDisk(List.of(folder.write(name, text)));
  }

  private void type(Path path, String text) {
    buffers.put(path, text);
    workspace.put(Document.buffer(path, text, 1));
  }

  /** Work that is cancelled half way must leave nothing wrong in the caches. */
  private void startLearningAndGiveUp() {
    AtomicInteger polls = new AtomicInteger(random.nextInt(40));
    Cancellation soon =
        () -> {
          if (polls.decrementAndGet() < 0) {
            throw new CancellationException();
          }
        };
    try {
      workspace.snapshot().analyses().forEach(analysis -> analysis.hints(soon));
    } catch (CancellationException expected) {
      assertThat(polls).hasNegativeValue();
    }
  }

  private static List<Object> findings(Snapshot snapshot) {
    List<Object> findings = new ArrayList<>();
    snapshot
        .documents()
        .forEach(file -> findings.add(List.of(file.path(), snapshot.problems(file))));
    for (Analysis analysis : snapshot.analyses()) {
      analysis.hints(Cancellation.NEVER).forEach(hint -> findings.add(facts(hint)));
      Program program = analysis.program();
      for (Entry entry : program.entries().subList(0, Math.min(4, program.entries().size()))) {
        Location middle = entry.locate(Span.at(entry.form().text().length() / 2));
        findings.add(
            analysis.suggestions().at(middle, 3, Cancellation.NEVER).stream()
                .map(found -> facts(found))
                .toList());
        for (Reuse reuse : analysis.suggestions().reuseAt(middle, Cancellation.NEVER)) {
          findings.add(List.of(reuse.name(), reuse.saving(), facts(reuse.sites()), reuse.change()));
        }
      }
    }
    return findings;
  }

  private static List<Object> facts(Extraction found) {
    return List.of(
        found.definition(),
        found.namePlace(),
        found.sizeBefore(),
        found.saving(),
        facts(found.sites()),
        found.change());
  }

  private static List<?> facts(List<Site> sites) {
    return sites.stream()
        .map(site -> List.of(site.location(), site.call(), site.equations()))
        .toList();
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
