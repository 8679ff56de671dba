package dev.refrain.project;

import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.program.Dialects;
import dev.refrain.text.Problem;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsTest {
  private static final Languages KNOWN =
      new Languages(new TreeMap<>(Map.of(".rfn", "refrain", ".scm", "scheme")), Set.of());

  @Test
  void readsEveryKey() {
    String text =
        """
        {"$schema": "x", "library": "./shared.rfn", "exclude": ["old/**"], "scope": "openFiles",
         "maxArity": 2, "minSavings": 30, "forms": {"when": "lazy", "for": "opaque"}}
        """;
    Map<String, FormKind> forms = Map.of("when", FormKind.LAZY, "for", FormKind.OPAQUE);
    assertThat(parse(text))
        .isEqualTo(
            new Settings(
                "shared.rfn",
                List.of("old/**"),
                Settings.Scope.OPEN_FILES,
                OptionalInt.of(2),
                OptionalInt.of(30),
                forms,
                Map.of(),
                KNOWN,
                Map.of(),
                List.of(),
                Settings.TRANSLATORS,
                Map.of(),
                null,
                List.of()));
  }

  @Test
  void aProjectChoosesItsLanguagesAndTheirEndings() {
    Settings settings =
        parse(
            """
      {"library": "shared.DSL", "languages": ["refrain"],
       "extensions": {".Dsl": "refrain", ".data.scm": "refrain", ".sch": "scheme"}}
      """);

    assertThat(settings.problems()).isEmpty();
    assertThat(settings.library()).isEqualTo("shared.DSL");
    assertThat(
            Stream.of("a.b.dsl", "a.rfn", "a.data.scm", "a.scm", "a.sch", "dsl")
                .map(name -> settings.languages().of(Path.of(name))))
        .containsExactly("refrain", "refrain", "refrain", null, null, null);
  }

  @Test
  void aModelThatNoLanguageHasIsAnErrorAndItsMacroIsLeftAlone() {
    String text = "{\"forms\": {\"my-let\": {\"like\": \"lett\"}}}";

    Settings settings = Dialects.BUILT_IN.settings(text);

    assertThat(settings.problems())
        .singleElement()
        .extracting(it -> it.span().of(text))
        .isEqualTo("\"lett\"");
    assertThat(settings.forms()).isEqualTo(Map.of("my-let", FormKind.OPAQUE));
    assertThat(settings.likes()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "let",
        "quote",
        "define-syntax",
        "test-equal",
        "defn",
        "deftest",
        "proxy",
        "->>",
        "defun",
        "cl-loop"
      })
  void anyLanguagesFormMayBeAModel(String model) {
    assertThat(
            Dialects.BUILT_IN
                .settings("{\"forms\": {\"m\": {\"like\": \"" + model + "\"}}}")
                .likes())
        .containsEntry("m", model);
  }

  @Test
  void readsPathsTranslatorsAndFormsThatAreLikeOthers() {
    Settings settings =
        parse(
            """
      {"paths": ["../lib"], "translators": ["tr"], "forms": {"my-let": {"like": "let"}}}
      """);

    assertThat(settings.paths()).containsExactly("../lib");
    assertThat(settings.translators()).containsExactly("tr");
    assertThat(settings.likes()).isEqualTo(Map.of("my-let", "let"));
    assertThat(settings.forms()).isEmpty();
  }

  @Test
  void aFormThatIsLikeAnotherIsLeftAloneAfterAMistake() {
    Settings settings = parse("{\"scope\" \"forms\": {\"my-let\": {\"like\": \"let\"}}}");

    assertThat(settings.forms()).isEqualTo(Map.of("my-let", FormKind.OPAQUE));
  }

  @Test
  void everyKeyIsOptional() {
    assertThat(parse("{}")).isEqualTo(Settings.defaults(KNOWN));
    assertThat(parse("\n")).isEqualTo(Settings.defaults(KNOWN));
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
          {"forms": {"f": {}}}          | {            | {"like": "let"}
          {"forms": {"f": {"like": 1}}} | 1            | {"like": "let"}
          {"forms": {"f": {"as": "x"}}} | {            | {"like": "let"}
          {"languages": ["cobol"]}      | "cobol"      | there are refrain, scheme
          {"languages": []}             | ]            | at least one
          {"languages": "scheme"}       | "scheme"     | a list of ids
          {"extensions": {"dsl": "x"}}  | "dsl"        | starts with its dot
          {"extensions": {".json": ""}} | ".json"      | not an ending
          {"extensions": {".d": "d"}}   | "d"          | not a language
          {"paths": "lib"}              | "lib"        | a list of folders
          {"paths": [""]}               | ""           | needs a name
          {"translators": [1]}          | 1            | a list of names
          {"maxArity": 2,}              | }            | not valid JSON
          {"maxArity": 2 "scope": 1}    | "scope"      | not valid JSON
          { // why                      | //           | no comments
          {} x y                        | x            | not valid JSON
          []                            | [            | one JSON object
          {"maxArity": 2                | ''           | ends too early
          """)
  void pointsAtWhatIsWrong(String text, String place, String cause) {
    List<Problem> problems = parse(text).problems();
    assertThat(problems).hasSize(1);
    assertThat(problems.get(0).span().of(text)).isEqualTo(place);
    assertThat(problems.get(0).message()).contains(cause);
  }

  @Test
  void aBadValueLeavesTheOthersInForce() {
    Settings settings = parse("{\"maxArity\": [1], \"minSavings\": 3}");
    assertThat(settings.maxArity()).isEmpty();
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
    Settings settings = parse(text.replace("%s", "\"when\": \"lazy\", \"for\": \"opaque\""));
    assertThat(settings.problems()).isNotEmpty();
    assertThat(settings.forms()).isEqualTo(Map.of("when", FormKind.LAZY, "for", FormKind.OPAQUE));
  }

  private static Settings parse(String text) {
    return Settings.parse(text, KNOWN, "let"::equals);
  }
}
