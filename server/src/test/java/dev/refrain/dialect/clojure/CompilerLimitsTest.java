package dev.refrain.dialect.clojure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.refrain.dialect.Source;
import dev.refrain.program.Program;
import dev.refrain.program.Refusal;
import dev.refrain.refactor.extract.Extraction;
import dev.refrain.refactor.extract.Revision;
import dev.refrain.refactor.rename.Rename;
import dev.refrain.refactor.selection.ExtractFunction;
import dev.refrain.rewrite.Options;
import dev.refrain.term.Cancellation;
import dev.refrain.testing.Fixture;
import dev.refrain.testing.NoRejections;
import dev.refrain.text.Location;
import dev.refrain.text.Span;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Edits that a compiler would not take are refused with the true reason, and their neighbours are
 * made.
 */
@ExtendWith(NoRejections.class)
class CompilerLimitsTest {
  private static Program program(String file, String text) {
    return Fixture.of("-- " + file + " --\n" + text + "\n").program();
  }

  private static Location find(Program program, String text) {
    Source source = program.sources().get(0);
    int start = source.text().indexOf(text);
    return new Location(source.path(), new Span(start, start + text.length()));
  }

  private static String rename(Program program, String old, String name) {
    Location place = find(program, old);
    return Rename.to(program, new Location(place.path(), Span.at(place.span().start())), name)
        .text(program, place.path());
  }

  private static Extraction extract(Program program, String code) {
    return ExtractFunction.of(
            program, new Options(null, 4, List.of()), find(program, code), Cancellation.NEVER)
        .get(0);
  }

  private static Extraction extractLocals(int count) {
    String names =
        IntStream.range(0, count).mapToObj(i -> "x" + i).collect(Collectors.joining(" "));
    return extract(
        program("a.clj", "(defn f [{:keys [%s]}] (prn (list %s)))".formatted(names, names)),
        "(list " + names + ")");
  }

  @Test
  void aFunctionTakesTwentyParametersAndNoMore() {
    assertThat(extractLocals(20).parameters()).hasSize(20);
    assertThatThrownBy(() -> extractLocals(21))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("no more than 20 parameters");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      a.clj  | (defn f [a-b old] (fn [] [a-b old]))          | a_b       | same name as 'a-b'
      a.clj  | (defn f [ok? old] (delay [ok? old]))          | ok_QMARK_ | same name as 'ok?'
      a.clj  | (defn f [xs] (for [a-b xs old xs z xs] [a-b old])) | a_b  | same name as 'a-b'
      a.cljs | (defn f [a-b old] [a-b old])                  | a_b       | same name as 'a-b'
      a.cljc | (defn f [a-b] (let [old 1] [a-b old]))        | a_b       | same name as 'a-b'
      a.clj  | (defn- old []) (defn a-b [])                   | a_b       | same name as 'a-b'
      a.cljs | (defn f [old] (js/fetch old))                 | fetch     | with js/
      a.cljs | (defn f [old] old)                            | a→b       | not a name
      a.cljs | (defn- old [])                                 | array     | standard name
      a.clj  | (defn- old [])                                 | splitv-at | standard name
      """)
  void aRenameIsRefused(String file, String text, String name, String reason) {
    assertThatThrownBy(() -> rename(program(file, "(ns a) " + text), "old", name))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(reason);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      a.clj  | (defn f [a-b old] [a-b old])            | old | a_b
      a.clj  | (defn f [a_b] (fn [] a_b))              | a_b | a-b
      a.cljs | (defn- a_b []) (a_b)                     | a_b | a-b
      a.cljs | (defn f [a-b]) (defn g [old] old)       | old | a_b
      a.clj  | (defn f [old] old)                      | old | a→b
      a.clj  | (defn- old [])                           | old | array
      a.cljs | (defn ^:async f [old] (await old))      | old | promise
      """)
  void aRenameIsMade(String file, String text, String old, String name) {
    assertThat(rename(program(file, "(ns a) " + text), old, name))
        .contains(text.replace(old, name));
  }

  @Test
  void aVarOfClojureScriptCannotTakeThePlaceOfANamespace() {
    Program program =
        program("a.cljs", "(ns a) (defn- old [])\n-- a/my_view/row.cljs --\n(ns a.my-view.row)");
    assertThatThrownBy(() -> rename(program, "old", "my-view"))
        .hasMessageContaining("the namespace a.my-view.row");
    assertThat(rename(program, "old", "my")).contains("(defn- my [])");
  }

  @Test
  void theNamesThatAUserGivesANewFunctionAreHeldToTheSame() {
    Extraction made =
        extract(program("a.cljs", "(ns a) (defn a-b [x y] (prn (+ x y)))"), "(+ x y)");
    assertThatThrownBy(() -> made.revised(new Revision("a_b", null, null, null)))
        .hasMessageContaining("same name as 'a-b'");
    assertThatThrownBy(() -> made.revised(new Revision(null, List.of("p-q", "p_q"), null, null)))
        .hasMessageContaining("same name as 'p-q'");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.cljs", "a.cljc"})
  void awaitStaysInItsFunction(String file) {
    Program program =
        program(file, "(ns a) (defn ^:async f [p] (prn (inc (await p))) (prn (str p 1)))");
    assertThatThrownBy(() -> extract(program, "(inc (await p))"))
        .hasMessageContaining("where an async function waits");
    assertThat(extract(program, "(str p 1)").parameters()).containsExactly("p");
  }

  @Test
  void aSwitchOfTheCompilerIsNoExpression() {
    String setting = "(set! *warn-on-infer* true)";
    assertThatThrownBy(() -> extract(program("a.cljs", "(ns a) " + setting), setting))
        .hasMessageContaining("is set for the compiler");
  }

  @Test
  void onTheJvmAwaitIsAFunction() {
    assertThat(
            extract(program("a.clj", "(ns a) (defn f [p] (prn (await p)))"), "(await p)")
                .parameters())
        .containsExactly("p");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      a.cljs | (defn f [x] (let [s (str x)] (prn (.trim s)))) | [^string s]
      a.cljs | (defn f [^js s] (prn (.trim s)))               | [^js s]
      a.cljs | (defn f [^js/Text s] (prn (.trim s)))          | [^js/Text s]
      a.clj  | (defn f [^String/1 s] (prn (.trim s)))         | [^java.lang.String/1 s]
      """)
  void aHintIsOneOfItsPlatform(String file, String text, String parameters) {
    assertThat(extract(program(file, "(ns a) " + text), "(.trim s)").definition())
        .contains(parameters);
  }
}
