package dev.refrain.placement;

import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.testing.NoRejections;
import dev.refrain.testing.WrittenProject;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Copies in several files get one function, where Guile finds it from each. */
@ExtendWith(NoRejections.class)
class HomesTest {
  private static final String MARK = "(max lo (min hi";

  @TempDir Path scratch;

  /** The function {@code a} or {@code b}, which share all but their outermost call. */
  private static String copy(String name, String scale) {
    return """
        (define (%s xs lo hi)
          (%s (map (lambda (x) (if (number? x) (max lo (min hi (%s x 2))) (list 'bad x lo hi)))
                   (reverse (append xs (list lo hi (+ lo hi 1) (- lo hi 2) (* lo hi 3) (+ lo hi 4) (- lo hi 5) (* lo hi 6) (+ lo hi 7)))))))
        """
        .formatted(name, name.equals("a") ? "cons 'a" : "vector 1 2", scale);
  }

  private static String main(String preamble) {
    return "-- main.scm --\n" + preamble + "\n(write (list (a '(1 x 9) 0 5) (b '(2 y) 1 3)))\n";
  }

  @Test
  void goesIntoTheModuleThatTheOtherImports() throws Exception {
    WrittenProject project =
        WrittenProject.of(
            main("(use-modules (one) (two))")
                + "-- one.scm --\n(define-module (one)\n  #:export (a))\n"
                + copy("a", "*")
                + "-- two.scm --\n(define-module (two)\n  #:use-module ((one) #:select (a))\n  #:export (b))\n"
                + copy("b", "*"));
    String name = project.suggestions().get(0).name();
    assertThat(project.suggestions().get(0).notes())
        .singleElement()
        .asString()
        .contains("(one) grows", name);
    WrittenProject after = project.learned(scratch);
    assertThat(after.text("one.scm")).contains("#:export (a " + name + ")", MARK);
    assertThat(after.text("two.scm")).contains("#:select (a " + name + ")").doesNotContain(MARK);
  }

  @Test
  void goesIntoALibraryThatBothImport() throws Exception {
    String user =
        "-- %s.sld --\n(define-library (%s)\n  (export %s)\n  (import (scheme base) (only (util) twice))\n  (begin\n%s))\n";
    WrittenProject after =
        WrittenProject.of(
                main("(import (one) (two))")
                    + "-- util.sld --\n(define-library (util)\n  (export twice)\n  (import (scheme base))\n"
                    + "  (begin\n    (define (twice x y) (* x y))))\n"
                    + user.formatted("one", "one", "a", copy("a", "twice"))
                    + user.formatted("two", "two", "b", copy("b", "twice")))
            .learned(scratch);
    assertThat(after.text("util.sld")).contains("(* x y))\n\n    (define (", MARK);
    assertThat(after.text("one.sld") + after.text("two.sld")).doesNotContain(MARK);
  }

  @Test
  void aHelperThatEachModuleDefinesMovesUnderItsOwnName() throws Exception {
    String user =
        "-- %1$s.scm --\n(define-module (%1$s)\n  #:use-module (util)\n  #:export (%2$s))\n%3$s"
            + "(define (%2$s xs lo hi) (%4$s (clamp-all xs lo hi)))\n";
    String helper = copy("clamp-all", "twice");
    WrittenProject after =
        WrittenProject.of(
                main("(use-modules (one) (two))")
                    + "-- util.scm --\n(define-module (util)\n  #:export (twice))\n(define (twice x y) (* x y))\n"
                    + user.formatted("one", "a", helper, "list")
                    + user.formatted("two", "b", helper, "vector->list"))
            .learned(scratch);
    assertThat(after.text("util.scm"))
        .contains("(twice clamp-all)", "(define (clamp-all xs lo hi)");
    assertThat(after.text("one.scm"))
        .contains("(list (clamp-all xs lo hi))")
        .doesNotContain("(define (clamp-all");
    assertThat(after.text("two.scm")).doesNotContain("(define (clamp-all");
  }

  @Test
  void goesIntoAFileThatTheOtherHasLoaded() throws Exception {
    String lib = "-- lib.scm --\n" + copy("a", "*");
    WrittenProject after =
        WrittenProject.of(main("(load \"lib.scm\")\n" + copy("b", "*")) + lib).learned(scratch);
    assertThat(after.text("main.scm")).doesNotContain(MARK);
    assertThat(
            WrittenProject.of(main(copy("b", "*") + "(b '() 0 1) (load \"lib.scm\")") + lib)
                .suggestions())
        .isEmpty();
  }

  private static WrittenProject strangers(String imports, String scale) {
    String module =
        "-- app/%s.scm --\n(define-module (app %s)%s\n  #:export (%s))\n(define (own x y) (+ x y))\n";
    return WrittenProject.of(
        main("(use-modules (app one) (app two))")
            + module.formatted("one", "one", imports, "a")
            + copy("a", scale)
            + module.formatted("two", "two", imports, "b")
            + copy("b", scale));
  }

  @Test
  void modulesThatShareNothingNeedTheLibrary() throws Exception {
    assertThat(strangers("", "*").suggestions()).isEmpty();
    assertThat(strangers("", "*").reasons()).singleElement().asString().contains("\"library\"");
    WrittenProject after =
        strangers("\n  #:use-module (srfi srfi-60)", "arithmetic-shift")
            .withLibrary("app/shared.scm")
            .learned(scratch);
    assertThat(after.text("app/shared.scm"))
        .startsWith("(define-module (app shared)\n  #:use-module (srfi srfi-60)\n  #:export (");
    assertThat(after.text("app/one.scm"))
        .contains("  #:use-module (app shared)\n")
        .doesNotContain(MARK);
  }

  @Test
  void aNameThatEachModuleDefinesForItselfIsPassed() throws Exception {
    WrittenProject after = strangers("", "own").withLibrary("app/shared.scm").learned(scratch);
    assertThat(after.text("app/shared.scm")).contains(MARK).doesNotContain("(define (own");
    assertThat(after.text("app/one.scm")).containsPattern(" own[ )]");
  }

  @Test
  void modulesThatImportEachOtherShareNothing() {
    String module = "-- %s.scm --\n(define-module (%s) #:use-module (%s) #:export (%s))\n";
    assertThat(
            WrittenProject.of(
                    module.formatted("one", "one", "two", "a")
                        + copy("a", "*")
                        + module.formatted("two", "two", "one", "b")
                        + copy("b", "*"))
                .suggestions())
        .isEmpty();
  }
}
