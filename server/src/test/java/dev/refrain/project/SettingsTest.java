package dev.refrain.project;

import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.text.Problem;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsTest {
  @Test
  void readsEveryKey() {
    String text =
        """
        {"$schema": "x", "library": "./shared.rfn", "exclude": ["old/**"], "scope": "openFiles",
         "maxArity": 2, "minSavings": 30, "forms": {"when": "lazy", "for": "opaque"}}
        """;
    Map<String, FormKind> forms = Map.of("when", FormKind.LAZY, "for", FormKind.OPAQUE);
    assertThat(Settings.parse(text))
        .isEqualTo(
            new Settings(
                "shared.rfn",
                List.of("old/**"),
                Settings.Scope.OPEN_FILES,
                2,
                30,
                forms,
                List.of()));
  }

  @Test
  void everyKeyIsOptional() {
    assertThat(Settings.parse("{}")).isEqualTo(Settings.DEFAULT);
    assertThat(Settings.parse("\n")).isEqualTo(Settings.DEFAULT);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"maxArity": -1}              | -1           | from 0 to 16
          {"maxArity": 2.5, "forms":{}} | 2.5          | whole number
          {"minSavings": "3"}           | "3"          | whole number
          {"minSavings":null}           | null         | whole number
          {"maxarity": 3}               | "maxarity"   | is not a setting
          {"library": "../l.rfn"}       | "../l.rfn"   | inside the project
          {"library": "/l.rfn"}         | "/l.rfn"     | inside the project
          {"library": "l.txt"}          | "l.txt"      | a source file
          {"exclude": "old"}            | "old"        | a list of globs
          {"exclude": ["a", 7]}         | 7            | a list of globs
          {"scope": "all"}              | "all"        | openFiles
          {"forms": {"when": "eager"}}  | "eager"      | "lazy", "opaque" or "procedure"
          {"maxArity": 2,}              | }            | not valid JSON
          {"maxArity": 2 "scope": 1}    | "scope"      | not valid JSON
          { // why                      | //           | no comments
          {} x y                        | x            | not valid JSON
          []                            | [            | one JSON object
          {"maxArity": 2                | ''           | ends too early
          """)
  void pointsAtWhatIsWrong(String text, String place, String cause) {
    List<Problem> problems = Settings.parse(text).problems();
    assertThat(problems).hasSize(1);
    assertThat(problems.get(0).span().of(text)).isEqualTo(place);
    assertThat(problems.get(0).message()).contains(cause);
  }

  @Test
  void aBadValueLeavesTheOthersInForce() {
    Settings settings = Settings.parse("{\"maxArity\": [1], \"minSavings\": 3}");
    assertThat(settings.maxArity()).isEqualTo(4);
    assertThat(settings.minSavings()).isEqualTo(3);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{\"maxArity\": 2 \"forms\": {%s}}",
        "{ // Ours.\n\"forms\": {%s}}",
        "{\"library\": \"open, \"forms\": {%s}}",
        "{\"form\": {%s}}"
      })
  void specialFormsOutliveAMistakeAboveThem(String text) {
    Settings settings =
        Settings.parse(text.replace("%s", "\"when\": \"lazy\", \"for\": \"opaque\""));
    assertThat(settings.problems()).isNotEmpty();
    assertThat(settings.forms()).isEqualTo(Map.of("when", FormKind.LAZY, "for", FormKind.OPAQUE));
  }
}
