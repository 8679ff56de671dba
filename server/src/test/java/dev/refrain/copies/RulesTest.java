package dev.refrain.copies;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import dev.refrain.Folder;
import dev.refrain.cli.Cli;
import dev.refrain.lsp.Json;
import dev.refrain.testing.Fixture;
import dev.refrain.text.LineIndex;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Each rule and obstacle on its example, and the manual's page that is made of them. */
class RulesTest {
  private static final String PAGE = "docs/rules.md";
  private static final String START = "## Rules of taste\n";
  private static final String MARK = "$0";

  @TempDir Path root;

  /**
   * A file of the {@code rules} folder: a fixture in which a blocker fires, a line {@code ==}, and
   * replacements {@code old => new} after which a function is suggested. Copies that are too short
   * to be reported have a {@code $0}, where {@code explain} is asked.
   */
  private record Example(String fires, List<String[]> changes) {
    static Example of(Blocker blocker) throws IOException {
      String[] parts =
          Folder.CHECKOUT
              .read("server/src/test/resources/rules/" + blocker.id() + ".txt")
              .split("(?m)^==\n", -1);
      return new Example(parts[0], parts[1].lines().map(it -> it.split(" =>( |$)", -1)).toList());
    }

    String spared() {
      String text = fires;
      for (String[] change : changes) {
        assertThat(text).contains(change[0]);
        text = text.replace(change[0], change[1]);
      }
      return text;
    }
  }

  static List<Blocker> blockers() {
    return Blocker.all();
  }

  @ParameterizedTest
  @MethodSource("blockers")
  void fires(Blocker blocker) throws IOException {
    assertThat(report(Example.of(blocker).fires)).contains("[" + blocker.id() + "]");
  }

  @ParameterizedTest
  @MethodSource("blockers")
  void doesNotFire(Blocker blocker) throws IOException {
    assertSuggested(blocker, report(Example.of(blocker).spared()));
  }

  @ParameterizedTest
  @EnumSource
  void canBeSwitchedOff(TasteRule rule) throws IOException {
    String settings = "-- refrain.json --\n{\"taste\": {\"off\": [\"" + rule.id() + "\"]}}\n";
    assertThat(report(settings + Example.of(rule).fires))
        .isNotEmpty()
        .doesNotContain("[" + rule.id() + "]");
  }

  private void assertSuggested(Blocker blocker, String report) {
    assertThat(report).doesNotContain("[" + blocker.id() + "]");
    assertThat(Cli.refrain("check", root, "--all").out()).contains("repeated code");
  }

  @Test
  void theSchemaListsTheRules() throws IOException {
    Json schema =
        new Json(
            JsonParser.parseString(
                Folder.CHECKOUT.read("vscode-extension/schemas/refrain.schema.json")));
    assertThat(schema.get("properties.taste.properties.off.items.enum").items())
        .map(it -> it.element().getAsString())
        .containsExactlyElementsOf(Stream.of(TasteRule.values()).map(Blocker::id).toList());
  }

  /** With {@code -Drefrain.update=true}, it is made so. */
  @Test
  void theCatalogueIsCurrent() throws IOException {
    String page = Folder.CHECKOUT.read(PAGE);
    StringBuilder made = new StringBuilder(page.substring(0, page.indexOf(START)));
    made.append(START).append(sections(List.of(TasteRule.values())));
    made.append("\n## Obstacles\n").append(sections(List.of(CopyObstacle.values())));
    if (Boolean.getBoolean("refrain.update")) {
      Folder.CHECKOUT.write(PAGE, made.toString());
    }
    assertThat(Folder.CHECKOUT.read(PAGE))
        .as("run this test with -Drefrain.update=true")
        .isEqualTo(made.toString());
  }

  private static String sections(List<Blocker> blockers) throws IOException {
    StringBuilder out = new StringBuilder();
    for (Blocker blocker : blockers) {
      Example example = Example.of(blocker);
      out.append("\n### `" + blocker.id() + "`\n\n" + blocker.description() + "\n\n");
      Map<Path, String> files = Fixture.files(example.fires.replace(MARK, ""), "\n");
      files.forEach((file, text) -> out.append(listing(file, text, files.size() > 1)));
      out.append(
          example.changes.stream()
              .map(RulesTest::phrase)
              .collect(joining(", and ", "A function is suggested ", ".\n")));
    }
    return out.toString();
  }

  private static String listing(Path file, String text, boolean named) {
    String ending = file.toString().replaceAll(".*\\.", "");
    String language =
        Map.of("scm", "scheme", "clj", "clojure", "el", "elisp").getOrDefault(ending, ending);
    return (named ? "`" + file + "`:\n\n" : "")
        + "```"
        + language
        + "\n"
        + text.strip()
        + "\n```\n\n";
  }

  private static String phrase(String[] change) {
    String old = "`" + change[0].strip() + "`";
    return change[1].isEmpty() ? "without " + old : "with `" + change[1].strip() + "` for " + old;
  }

  /** What {@code check} says of some files, or {@code explain} of the place that is marked. */
  private String report(String fixture) throws IOException {
    String place = null;
    for (Map.Entry<Path, String> file : Fixture.files(fixture, "\n").entrySet()) {
      String text = file.getValue();
      Path path = new Folder(root).write(file.getKey().toString(), text.replace(MARK, ""));
      if (text.contains(MARK)) {
        LineIndex.Position at = new LineIndex(text).position(text.indexOf(MARK));
        place = path + ":" + (at.line() + 1) + ":" + (at.column() + 1);
      }
    }
    return place == null
        ? Cli.refrain("check", root, "--all").out()
        : Cli.refrain("explain", place).done();
  }
}
