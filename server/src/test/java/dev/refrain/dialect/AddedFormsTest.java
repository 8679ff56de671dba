package dev.refrain.dialect;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.program.Dialects;
import dev.refrain.program.Program;
import dev.refrain.term.Op;
import dev.refrain.term.Slot;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a project's file can add to a language that has a plug-in. */
class AddedFormsTest {
  private static final String FORMS =
      """
      form    (over VARIABLE VALUE BODY ...)
      lazy    either
      opaque  raw-...
      indent  2 over
      indent  0 when
      [forms]
      pair = (name once/outer)
      with-both  1  -  writes  (pair pair) body
      """;

  private static Dialects declared(String base, String lines) {
    String text = "dialect 1\nlanguage mine\nfiles .mine\nextends " + base + "\n" + lines;
    return Dialects.declaredIn(List.of(Path.of("mine.dialect")), path -> text);
  }

  private static Expr lower(String base, String code) {
    Dialect dialect = requireNonNull(declared(base, FORMS).withId("mine"));
    Path file = Path.of("a.mine");
    List<Source> sources =
        dialect.read(Map.of(file, ";; -*- lexical-binding: t -*-\n" + code), path -> null);
    return Program.of(dialect, Map.of(), sources)
        .lowering(file)
        .lower(sources.get(0).tree().data().get(0))
        .expr();
  }

  @ParameterizedTest
  @ValueSource(strings = {"scheme", "clojure", "emacs-lisp"})
  void aShapeAndARowBind(String base) {
    assertThat(lower(base, "(over x 1 (list x))").term())
        .isEqualTo(lower(base, "(over y 1 (list y))").term());
    assertThat(lower(base, "(with-both ((a 1) (b 2)) (list a b))").term())
        .isEqualTo(lower(base, "(with-both ((b 1) (a 2)) (list b a))").term())
        .isNotEqualTo(lower(base, "(with-both ((b 1) (a 2)) (list a b))").term());
  }

  @ParameterizedTest
  @ValueSource(strings = {"scheme", "clojure", "emacs-lisp"})
  void aLazyHeadIsReadAndAnOpaqueOneIsNot(String base) {
    Op either = lower(base, "(either (list 1) 2)").op();
    assertThat(either.kind()).isEqualTo(Op.Kind.FORM);
    assertThat(either.slot(1).timing()).isEqualTo(Slot.Timing.GUARDED);
    assertThat(lower(base, "(raw-text (list 1) 2)").op().isForeign()).isTrue();
  }

  @Test
  void aSpecialVariableIsNotTakenForALocal() {
    assertThat(lower("emacs-lisp", "(over case-fold-search 1 (point))").op().isForeign()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"scheme", "clojure"})
  void anIndentLineComesBeforeTheRow(String base) {
    Dialect dialect = requireNonNull(declared(base, FORMS).withId("mine"));
    assertThat(Program.of(dialect, Map.of(), List.of()).lowering().leadingOperands("when", true))
        .isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "scheme     | opaque define                        | is a form of scheme already",
        "emacs-lisp | opaque def...                        | is a form of emacs-lisp already",
        "clojure    | form (let DATA BODY)                 | is a form of clojure already",
        "clojure    | [forms]~mine - - pure plain-binding  | is no word of a pattern here",
        "scheme     | [forms]~mine - - pure header         | is no word of a pattern here",
        "refrain    | [forms]~mine - - pure any once       | only tests what comes next",
        "scheme     | [words]~pure launch                  | is for the languages that come with",
        "scheme     | effects no                           | does not go by",
        "refrain    | namespaces two                       | is for the languages that come with"
      })
  void whatThePlugInReliesOnIsRefused(String base, String lines, String error) {
    assertThat(declared(base, lines.replace('~', '\n')).faults())
        .singleElement()
        .asString()
        .contains(error);
  }
}
