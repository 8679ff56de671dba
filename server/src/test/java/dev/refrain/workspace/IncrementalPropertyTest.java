package dev.refrain.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.Folder;
import dev.refrain.dialect.Dialect;
import dev.refrain.program.Dialects;
import dev.refrain.program.Entry;
import dev.refrain.program.Refusal;
import dev.refrain.project.Settings;
import dev.refrain.refactor.extract.Extraction;
import dev.refrain.refactor.reuse.Reuse;
import dev.refrain.rewrite.Site;
import dev.refrain.term.Cancellation;
import dev.refrain.testing.Fixture;
import dev.refrain.text.Location;
import dev.refrain.text.Span;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * After any edits, a workspace says what one started afresh on the same files says. Each language
 * has a project in {@code resources/incremental}, named by its id, whose folder {@code lib} is in
 * {@code paths}. A name that ends in {@code ~} is another version of a file, which changes what
 * others mean.
 */
class IncrementalPropertyTest {
  private static final int STEPS = 25;

  /** This project declares its language, in files that are edited like any other. */
  private static final String DECLARED = "declared";

  private static final Pattern WORD = Pattern.compile("[^\\s()\\[\\]{}\"'`,~]+");
  private static final Pattern NUMBER = Pattern.compile("(?<= )\\d+");
  private static final Pattern FORM = Pattern.compile("(?m)^\\S.*\n( .*\n)*");
  private static final List<String> TYPED =
      List.of("(", ")", "\"", "#|", "|#", "#;", ";", "\n", " x", "1", "");
  private static final List<String> SETTINGS =
      List.of(
          "{\"minSavings\": 1, \"paths\": [\"lib\"]}",
          "{\"minSavings\": 1, \"paths\": [\"lib\"], \"maxArity\": 1}",
          "{\"minSavings\": 2, \"exclude\": [\"sub\"]}",
          "{\"minSavings\": 1, \"paths\": [\"lib\"], \"scope\": \"openFiles\"}",
          "{\"minSavings\": 1, \"paths\": [\"lib\"], \"translators\": [\"list\"]}",
          "{\"minSavings\": 1, \"forms\": {\"*\": \"lazy\", \"car\": \"opaque\"}}",
          "{\"minSavings\": 1, ");

  @TempDir Path top;
  private String dialects = "";
  private final Random random = new Random();
  private final Workspace workspace = new Workspace(true);
  private final Map<Path, String> originals = new TreeMap<>();
  private final Map<Path, String> variants = new TreeMap<>();
  private final Map<Path, String> buffers = new TreeMap<>();

  /**
   * The names of the functions last suggested. Writing one elsewhere must change its suggestion.
   */
  private final List<String> suggested = new ArrayList<>();

  static Stream<Arguments> runs() {
    return Stream.concat(Dialects.ALL.stream().map(Dialect::id), Stream.of(DECLARED))
        .flatMap(
            id ->
                IntStream.range(0, Integer.getInteger("refrain.sequences", 8))
                    .mapToObj(seed -> Arguments.of(id, seed)));
  }

  @ParameterizedTest
  @MethodSource("runs")
  void answersEqualThoseOfAFreshStart(String language, int seed) throws IOException {
    random.setSeed(seed * 0x9E3779B97F4A7C15L);
    String project =
        Folder.CHECKOUT.read("server/src/test/resources/incremental/" + language + ".txt");
    Fixture.files(project, "\n")
        .forEach(
            (name, text) ->
                (name.toString().endsWith("~") ? variants : originals)
                    .put(root().resolve(name.toString().replace("~", "")).normalize(), text));
    dialects = language.equals(DECLARED) ? "\"dialects\": [\"plans.dialect\"], " : "";
    writeSettings(0);
    for (Map.Entry<Path, String> file : originals.entrySet()) {
      write(file.getKey(), file.getValue());
    }
    workspace.changeFolders(List.of(root()), List.of());
    compare("at the start");
    assertThat(suggested).as("the project's suggestions").hasSizeGreaterThan(1);

    for (int step = 0; step < STEPS; step++) {
      change();
      if (random.nextInt(4) == 0) {
        startLearningAndGiveUp();
      } else {
        compare("after step " + step);
      }
    }
  }

  private Path root() {
    return top.resolve("project");
  }

  private void writeSettings(int index) throws IOException {
    write(root().resolve(Settings.FILE_NAME), "{" + dialects + SETTINGS.get(index).substring(1));
  }

  private void compare(String moment) {
    // Taken first, as a fresh start looks at the disk again for everyone.
    List<Object> kept = findings(workspace.snapshot());
    Workspace fresh = new Workspace(true);
    buffers.forEach((path, text) -> fresh.put(Document.buffer(path, text, 1)));
    fresh.changeFolders(List.of(root()), List.of());
    assertThat(kept).as(moment).containsExactlyElementsOf(findings(fresh.snapshot()));
    suggested.clear();
    fresh
        .snapshot()
        .analyses()
        .forEach(it -> it.hints(Cancellation.NEVER).forEach(hint -> suggested.add(hint.name())));
  }

  private void change() throws IOException {
    Path path = pick(List.copyOf(originals.keySet()));
    String text = text(path);
    switch (random.nextInt(18)) {
      case 0 -> writeSettings(random.nextBoolean() ? 0 : random.nextInt(SETTINGS.size()));
      case 1 -> {
        Files.deleteIfExists(path);
        workspace.changedOnDisk(List.of(path));
      }
      case 2, 3, 4 -> {
        write(path, Objects.requireNonNull(originals.get(path)));
        buffers.remove(path);
        workspace.close(path);
      }
      case 16, 17 -> swapVersions();
      case 5, 6 -> write(path, edited(path, text));
      default -> type(path, edited(path, text));
    }
  }

  /** Most edits of a declaration take a line away or give it back, so that it still loads. */
  private String edited(Path path, String text) {
    if (!path.toString().endsWith(".dialect") || random.nextInt(5) == 0) {
      return edited(text);
    }
    String line = pick(Objects.requireNonNull(originals.get(path)).lines().skip(3).toList()) + "\n";
    return text.contains(line) ? text.replace(line, "") : text + line;
  }

  private String text(Path path) throws IOException {
    return buffers.getOrDefault(path, Files.exists(path) ? Files.readString(path) : "");
  }

  private void swapVersions() throws IOException {
    Path path = pick(List.copyOf(variants.isEmpty() ? originals.keySet() : variants.keySet()));
    String original = Objects.requireNonNull(originals.get(path));
    write(path, text(path).equals(original) ? variants.getOrDefault(path, "") : original);
  }

  /** Most edits leave the code sound, since only then is there anything to remember. */
  private String edited(String text) {
    String other = pick(List.copyOf(originals.values()));
    String form = any(FORM, other);
    int offset = random.nextInt(text.length() + 1);
    return switch (random.nextInt(10)) {
      case 0 ->
          text.substring(0, offset)
              + pick(TYPED)
              + text.substring(Math.min(text.length(), offset + random.nextInt(3)));
      case 1 -> text + form;
      case 2 -> replaced(text, FORM, "");
      case 3 -> replaced(text, WORD, any(WORD, other));
      case 4 -> replaced(text, NUMBER, any(WORD, other));
      case 5 -> "\n" + text;
      case 6, 7 -> replaced(text, NUMBER, suggested.isEmpty() ? "0" : pick(suggested));
      default -> replaced(text, NUMBER, String.valueOf(random.nextInt(30)));
    };
  }

  private String any(Pattern kind, String text) {
    return pick(kind.matcher(text).results().toList()).group();
  }

  private String replaced(String text, Pattern kind, String replacement) {
    List<MatchResult> found = kind.matcher(text).results().toList();
    if (found.isEmpty()) {
      return text + replacement;
    }
    MatchResult old = pick(found);
    return text.substring(0, old.start()) + replacement + text.substring(old.end());
  }

  private void write(Path path, String text) throws IOException {
    workspace.changedOnDisk(List.of(new Folder(top).write(path.toString(), text)));
  }

  /** An editor tells of the buffers that the workspace reads, and saves the others. */
  private void type(Path path, String text) throws IOException {
    if (path.startsWith(root()) && workspace.snapshot().reads(path)) {
      buffers.put(path, text);
      workspace.put(Document.buffer(path, text, 1));
    } else {
      write(path, text);
    }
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
      analysis
          .similarHints(Cancellation.NEVER)
          .forEach(similar -> findings.add(List.of(similar.sites(), similar.reason())));
      for (Entry entry : analysis.program().entries()) {
        findings.add(entry.expr().term());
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
        found.cautions(),
        changeOrRefusal(found));
  }

  private static Object changeOrRefusal(Extraction found) {
    try {
      return found.change();
    } catch (Refusal refusal) {
      return refusal.reason();
    }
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
