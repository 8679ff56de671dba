package dev.refrain.dialect.scheme;

import static dev.refrain.project.FormKind.OPAQUE;
import static dev.refrain.project.FormKind.PROCEDURE;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.dialect.Namespace;
import dev.refrain.dialect.Source;
import dev.refrain.program.Program;
import dev.refrain.project.FormKind;
import dev.refrain.testing.Fixture;
import dev.refrain.testing.Guile;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NamespacesTest {
  private static final String PLAIN = "-- a.scm --\n(define a 1)\n-- b.scm --\n(define b 1)\n";

  private static List<Source> sources(String files) {
    return Fixture.of(files).program().sources();
  }

  /** Each namespace as its files, in the order in which they load. */
  private static List<String> split(String files, @Nullable String library) {
    return Namespaces.of(sources(files), library == null ? null : Path.of(library)).stream()
        .map(
            it ->
                Namespaces.inLoadOrder(it.sources()).stream()
                    .map(file -> file.path().toString())
                    .collect(joining(" ")))
        .toList();
  }

  private static String library(String name, String declarations) {
    return "-- %s.sld --\n(define-library (%s) %s)\n".formatted(name, name, declarations);
  }

  @Test
  void plainFilesAreAloneUnlessTheProjectNamesALibraryFile() {
    assertThat(split(PLAIN, null)).containsExactly("a.scm", "b.scm");
    assertThat(split(PLAIN + "-- shared.scm --\n(load \"a.scm\")", "shared.scm")).hasSize(3);
    assertThat(split(PLAIN + "-- m.scm --\n(define-module (m))", "shared.scm"))
        .containsExactlyInAnyOrder("a.scm b.scm", "m.scm");
  }

  @Test
  void aLibraryIsOneWithTheFilesThatItAloneIncludes() {
    assertThat(split(PLAIN + library("l", "(include \"b.scm\" \"a.scm\") (begin 1)"), null))
        .containsExactly("b.scm a.scm l.sld");
    assertThat(split(PLAIN + library("l", "(begin 1) (include \"a.scm\")"), null))
        .containsExactly("l.sld a.scm", "b.scm");
    assertThat(
            split(
                PLAIN + library("k", "(include \"a.scm\")") + library("l", "(include \"a.scm\")"),
                null))
        .hasSize(4);
    assertThat(split(PLAIN + library("l", "(cond-expand (guile (include \"a.scm\")))"), null))
        .hasSize(3);
  }

  private static Map<String, FormKind> providedTo(String user, String others) {
    List<Namespace> all = Namespaces.of(sources("-- a.scm --\n" + user + "\n" + others), null);
    return all.stream()
        .filter(it -> it.sources().get(0).path().endsWith("a.scm"))
        .findFirst()
        .orElseThrow()
        .provided();
  }

  @Test
  void whatAnImportedOrLoadedFileDefinesIsInSight() {
    String definitions =
        "(define (f) 1) (define (g) 1) (define-syntax when (syntax-rules ())) (define (own) 1)";
    String library = library("l", "(export f g when) (begin " + definitions + ")");
    assertThat(providedTo("(import (l))", library))
        .isEqualTo(Map.of("f", PROCEDURE, "g", PROCEDURE, "when", OPAQUE));
    assertThat(providedTo("(import (only (l) f))", library)).containsOnlyKeys("f");
    assertThat(providedTo("(import (prefix (l) l:))", library)).isEmpty();
    assertThat(
            providedTo(
                "(load \"b.scm\") (define-syntax g (syntax-rules ()))",
                "-- b.scm --\n" + definitions))
        .containsOnlyKeys("f", "when", "own");
    assertThat(providedTo("(f)", "-- b.scm --\n" + definitions)).isEmpty();
  }

  private static String prefix(String file, String others) {
    Program program = Fixture.of(file).program();
    return Scheme.LANGUAGE.namePrefix(program.among(sources(others)));
  }

  @Test
  void aPlainFileSignsItsNewFunctions() {
    assertThat(prefix("-- src/My+Tools.scm --\n1", PLAIN)).isEqualTo("my-tools-");
    assertThat(prefix("-- 9.scm --\n(define (x:y) 1)", PLAIN)).isEqualTo("file-9:");
    assertThat(prefix("-- src/a.scm --\n1", PLAIN)).isEqualTo("src-a-");
    assertThat(prefix("-- list.scm --\n1", "-- list-tools.scm --\n1")).isEqualTo("list:");
    assertThat(prefix(library("l", ""), PLAIN)).isEmpty();
  }

  @Test
  void guileAgreesThatTheKnownExtensionsAreProcedures(@TempDir Path folder) throws Exception {
    String check =
        "(write (filter (lambda (name) (not (procedure? (module-ref (current-module) name #f)))) '(%s)))";
    assertThat(
            Guile.run(folder, "-c", check.formatted(String.join(" ", Extensions.GUILE.keySet()))))
        .isEqualTo("()");
    assertThat(
            Guile.run(
                folder,
                "--use-srfi=1",
                "-c",
                check.formatted(String.join(" ", Extensions.LISTS.keySet()))))
        .isEqualTo("()");
  }
}
