package dev.refrain.program.graph;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.dialect.Meaning;
import dev.refrain.program.Program;
import dev.refrain.testing.Fixture;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProjectGraphTest {
  private static final Path USER = Path.of("user.scm");
  private static final String PLAIN = "-- a.scm --\n(define a 1)\n-- b.scm --\n(define b 1)\n";
  private static final String DEFINITIONS =
      "(define (f) 1) (define (g) 1) (define-syntax m (syntax-rules ())) (define (own) 1)";
  private static final String PROVIDERS =
      library("l", "(import (scheme base)) (export f (rename g h) m) (begin " + DEFINITIONS + ")")
          + "-- k.scm --\n(define-module (k) #:use-module (l) #:re-export (f) #:export ((x . y)))"
          + " (define (x) 1)\n-- sub/tools.scm --\n(define (tool) 1) (define-macro (gadget) 1)\n";

  private static String library(String name, String declarations) {
    return "-- %s.sld --\n(define-library (%s) %s)\n".formatted(name, name, declarations);
  }

  private static Program program(String files, @Nullable String library) {
    Program program = Fixture.of(files).program();
    return program.with(
        Setup.DEFAULT.withLibrary(library == null ? null : Path.of(library)), program.sources());
  }

  private static String describe(Meaning meaning) {
    String kind =
        meaning instanceof Meaning.Value value && !value.isSettled()
            ? "Variable"
            : meaning.getClass().getSimpleName();
    return meaning instanceof Meaning.Unknown || meaning instanceof Meaning.Presumed
        ? kind
        : kind + " " + meaning.symbol().home() + " " + meaning.symbol().name();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          (import (l))                                   | f       | Value (l) f
          (import (l))                                   | h       | Value (l) g
          (import (l))                                   | m       | Macro (l) m
          (import (l))                                   | own     | Presumed
          (import (only (l) f))                          | m       | Unknown
          (import (except (l) f))                        | f       | Presumed
          (import (prefix (only (l) f) l:))              | l:f     | Value (l) f
          (import (rename (l) (m car)))                  | car     | Macro (l) m
          (use-modules (k))                              | f       | Value (l) f
          (use-modules ((k) #:select ((y . z)) #:prefix k:)) | k:z | Value (k) x
          (use-modules ((k) #:renamer (symbol-prefix-proc 'k/))) | k/y | Value (k) x
          (use-modules ((k) #:renamer strange))          | y       | Unknown
          (use-modules (srfi srfi-1))                    | fold    | Value (srfi 1) fold
          (use-modules (srfi srfi-1))                    | while   | Keyword (guile) while
          (import (prefix (srfi :1 lists) s:))           | s:fold  | Value (srfi 1) fold
          (import (only (scheme base) define lambda))    | let     | Unknown
          (import (rnrs (6)))                            | make-error | Value (rnrs) make-error
          (import (nowhere))                             | other   | Unknown
          (import (only (nowhere) car))                  | car     | Unknown
          (import (only (nowhere) car))                  | other   | Presumed
          (load "sub/tools.scm")                         | tool    | Value sub/tools.scm tool
          (load-from-path "tools")                       | gadget  | Macro sub/tools.scm gadget
          (define (later) (load "sub/tools.scm"))        | tool    | Variable sub/tools.scm tool
          (load "macros.txt")                            | other   | Unknown
          (tool)                                         | tool    | Variable sub/tools.scm tool
          (gadget)                                       | gadget  | Unknown
          (import (l)) (set! f 1)                        | f       | Variable (l) f
          (import (l)) (set! (@@ (l) g) 1)               | h       | Variable (l) g
          (define (p) 1) (eval '(set! p 2))              | p       | Variable user.scm p
          (define-macro (bump x) `(set! ,x 1)) (define (p) 1) (bump p) | p | Variable user.scm p
          (cond-expand (guile (define (p) 1)))           | p       | Variable user.scm p
          (define-strange p 1)                           | p       | Unknown
          """)
  void resolves(String user, String name, String expected) {
    Program program = program("-- user.scm --\n" + user + "\n" + PROVIDERS, null);
    assertThat(describe(program.graph().meaning(USER, name))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          (module-use! (module-public-interface (current-module)) (resolve-interface '(l))) | Value (l) f
          (pass-on (k))    | Value (l) f
          (not-passed (k)) | Presumed
          """)
  void aModuleMayPassOnAllOfAnother(String passing, String expected) {
    String all =
        """
        -- all.scm --
        (define-module (all))
        (define-syntax-rule (pass-on name)
          (begin (use-modules name)
                 (module-use! (module-public-interface (current-module)) (resolve-interface 'name))))
        (define-syntax-rule (not-passed name) (use-modules name))
        """;
    Program program =
        program("-- user.scm --\n(use-modules (all))\n" + all + passing + "\n" + PROVIDERS, null);
    assertThat(describe(program.graph().meaning(USER, "f"))).isEqualTo(expected);
  }

  @Test
  void aLoaderMayAssignOrRedefineWhatItLoads() {
    for (String change : List.of("(set! f 1)", "(define (f) 2)")) {
      Program program =
          program(
              "-- user.scm --\n(define (f) 1)\n-- main.scm --\n(load \"user.scm\") " + change,
              null);
      assertThat(describe(program.graph().meaning(USER, "f"))).isEqualTo("Variable user.scm f");
    }
  }

  @Test
  void aFileThatRedefinesSyntaxAffectsOnlyThoseThatLoadIt() {
    Program program =
        program(PLAIN + "-- odd.scm --\n(define-macro (lambda . x) 1)\n", "shared.scm");
    assertThat(program.graph().meaning(Path.of("a.scm"), "lambda"))
        .isInstanceOf(Meaning.Keyword.class);
    assertThat(program.graph().meaning(Path.of("odd.scm"), "lambda"))
        .isInstanceOf(Meaning.Unknown.class);
  }

  @Test
  void anEditElsewhereLowersAFileAgainOnlyIfItsNamesChange() {
    String user = "-- user.scm --\n(load \"a.scm\") (f 1)\n-- a.scm --\n";
    Program before = program(user + "(define (f x) 1)", null);
    for (String edit : List.of("(define (f x) 2) (define (g) 1)", "(define-macro (f x) 1)")) {
      Program after =
          before.with(
              List.of(Fixture.of(user + edit).program().sources().get(0), before.sources().get(1)));
      assertThat(after.entries(USER).equals(before.entries(USER)))
          .isEqualTo(!edit.contains("macro"));
    }
  }

  private static List<String> fileSets(String files, @Nullable String library) {
    return program(files, library).graph().fileSets().stream()
        .map(set -> set.files().stream().map(Path::toString).collect(joining(" ")))
        .toList();
  }

  @Test
  void plainFilesAreAloneUnlessTheProjectNamesALibraryFile() {
    assertThat(fileSets(PLAIN, null)).containsExactly("a.scm", "b.scm");
    assertThat(fileSets(PLAIN + "-- shared.scm --\n(load \"a.scm\")", "shared.scm")).hasSize(3);
    assertThat(fileSets(PLAIN + "-- m.scm --\n(define-module (m))", "shared.scm"))
        .containsExactlyInAnyOrder("a.scm b.scm", "m.scm");
  }

  @Test
  void aLibraryIsOneWithTheFilesThatItAloneIncludes() {
    assertThat(fileSets(PLAIN + library("l", "(include \"b.scm\" \"a.scm\") (begin 1)"), null))
        .containsExactly("b.scm a.scm l.sld");
    assertThat(fileSets(PLAIN + library("l", "(begin 1) (include \"a.scm\")"), null))
        .containsExactly("l.sld a.scm", "b.scm");
    String included = "(include \"a.scm\")";
    assertThat(fileSets(PLAIN + library("k", included) + library("l", included), null)).hasSize(4);
    assertThat(fileSets(PLAIN + library("l", "(cond-expand (guile " + included + "))"), null))
        .hasSize(3);
  }
}
