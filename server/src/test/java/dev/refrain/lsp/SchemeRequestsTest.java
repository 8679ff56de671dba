package dev.refrain.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.Folder;
import dev.refrain.testing.BlockedCopies;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Scheme files are learned alone, yet the editor knows of their neighbours. */
class SchemeRequestsTest {
  private static final String SITE =
      "(list 'shape (if (> (* n n) 100) (quotient (* n n n) (+ n 1)) (abs (- n 4))))";

  private Folder folder;

  @BeforeEach
  void writeProject(@TempDir Path root) throws IOException {
    folder = new Folder(root);
    folder.write(
        "a.scm", "(define (one n) (cdr %s))\n(define (two n) (vector %s))\n".formatted(SITE, SITE));
    folder.write("b.scm", "(define (three n)\n  (not %s))\n".formatted(SITE));
  }

  @Test
  void theHoverMentionsCopiesThatAreLeftAlone() throws IOException {
    try (Editor editor = Editor.on(folder, Profile.VSCODE)) {
      editor.open("a.scm");
      assertThat(editor.hover("a.scm", "(list 'shape"))
          .contains("2 sites")
          .containsPattern("left as they are: .*b\\\\?\\.scm");
      editor.perform(editor.actions("a.scm", "(list 'shape").get("0"));
      assertThat(editor.text("a.scm")).containsOnlyOnce("'shape");
      assertThat(editor.text("b.scm")).isEqualTo(folder.read("b.scm"));
    }
  }

  @Test
  void aNameThatANeighbourHasJustComeToUseIsNotRenamed() throws IOException {
    try (Editor editor = Editor.on(folder, Profile.VSCODE)) {
      editor.open("a.scm");
      editor.open("b.scm");
      Json rename = editor.at("a.scm", "one").with("newName", "first-shape");
      assertThat(editor.ask("textDocument/rename", rename).toString()).contains("first-shape");
      editor.replace("b.scm", "(* n n)", "(one n)");
      assertThat(editor.refusal("textDocument/rename", rename).toString())
          .contains("is written in b.scm");
    }
  }

  @Test
  void aSlightGainIsOfferedButNotSuggested() throws IOException {
    folder.write(
        "a.scm", "(define (one n) (* 2 (+ n 1 2 3)))\n(define (two m) (- (* 2 (+ m 1 2 3))))\n");
    try (Editor editor = Editor.on(folder, Profile.VSCODE)) {
      editor.open("a.scm");
      assertThat(editor.actions("a.scm", "(* 2").get("0").text("title")).contains("2 sites");
      editor.diagnostics("a.scm", List::isEmpty);
    }
  }

  @Test
  void anExtractionAvoidsANameThatANeighbourHasJustTaken() throws IOException {
    try (Editor editor = Editor.on(folder, Profile.VSCODE)) {
      editor.open("a.scm");
      String name = offeredName(editor);
      editor.replace("b.scm", "three", name);
      assertThat(offeredName(editor)).isNotEqualTo(name);
    }
  }

  @Test
  void learningAvoidsANameThatANeighbourHasJustTaken() throws IOException {
    try (Editor editor = Editor.on(folder, Profile.VSCODE)) {
      String name = offeredName(editor);
      editor.replace("b.scm", "three", name);
      Json learned =
          editor.ask("workspace/executeCommand", Json.of("command", "refrain.learnLibrary"));
      assertThat(learned.text("functions.0")).isNotEqualTo(name);
    }
  }

  private static String offeredName(Editor editor) {
    return editor.actions("a.scm", "(list 'shape").text("0.title").split("'", -1)[1];
  }

  @Test
  void copiesThatCannotBeRewrittenGetAHintOfTheirOwnCode() throws IOException {
    folder.write("ledger.scm", BlockedCopies.TEXT);
    try (Editor editor = Editor.on(folder, Profile.VSCODE)) {
      editor.open("ledger.scm");

      Json hints =
          editor
              .inbox()
              .published(editor.uri("ledger.scm"), it -> it.has("version"))
              .get("diagnostics");

      assertThat(hints.texts("code")).containsExactly("similar-code", "similar-code");
      assertThat(hints.number("0.severity")).isEqualTo(4);
      assertThat(hints.text("0.message")).contains("'with-ledger'");
      assertThat(hints.get("0.relatedInformation.0.location.range"))
          .isEqualTo(hints.get("1.range"));
    }
  }

  @Test
  void namesAreFollowedAcrossModulesAndNoCountMayBeWrong() throws IOException {
    folder.write(
        "till.sld",
        "(define-library (till) (export ring) (import (scheme base))\n  (include \"parts.scm\"))\n");
    folder.write("parts.scm", "(define (ring n) (tax n))\n(define (tax n) (* n 2))\n");
    folder.write("shop.scm", "(import (scheme base) (till))\n(ring 1)\n(ring 2)\n");
    folder.write("script.scm", "(define (hook) 1)\n(eval '(hook) (interaction-environment))\n");
    try (Editor editor = Editor.on(folder, Profile.VSCODE)) {
      Json use = editor.at("shop.scm", "ring 1");
      assertThat(editor.ask("textDocument/definition", use).texts("uri"))
          .containsExactly(editor.uri("parts.scm"));
      assertThat(
              editor.ask("textDocument/codeLens", editor.file("parts.scm")).texts("command.title"))
          .containsExactly("2 uses in this project", "1 use");
      assertThat(editor.ask("textDocument/codeLens", editor.file("script.scm")).items()).isEmpty();
      assertThat(editor.hover("script.scm", "hook"))
          .contains("cannot be counted", "evaluates data");

      editor.apply(editor.ask("textDocument/rename", use.with("newName", "charge")));
      assertThat(editor.text("till.sld")).contains("(export charge)");
      assertThat(editor.text("parts.scm") + editor.text("shop.scm")).doesNotContain("ring");
    }
  }

  @Test
  void aFunctionThatExistsIsOfferedOnceAndItsReviewSaysThatAnInterfaceGrows() throws IOException {
    folder.write(
        "a.scm",
        "(define-module (a) #:export (one))\n(define (shape n) %s)\n(define (one n) (cdr (shape n)))\n"
            .formatted(SITE));
    folder.write(
        "b.scm",
        "(define-module (b) #:use-module (a))\n(define (three n)\n  (not %s))\n".formatted(SITE));
    folder.write(
        "c.scm",
        "(define-module (c))\n(define (form n) %1$s)\n(define (four n)\n  (not %1$s))\n"
            .formatted(SITE.replace("list", "vector").replace("*", "max")));
    try (Editor editor = new Editor(Wire.inProcess(), folder, Editor.asExtension())) {
      Json here =
          editor.ask(
              "textDocument/codeAction",
              editor.at("c.scm", editor.text("c.scm").lastIndexOf("(vector")));
      assertThat(here.texts("title"))
          .filteredOn(title -> title.startsWith("Use existing function 'form'"))
          .hasSize(1);
      assertThat(here.toString())
          .doesNotContain("startRename", "Extract common abstraction '(form");

      Json use =
          RefactoringTest.titled(
              editor.actions("b.scm", "(list 'shape"), "Use existing function 'shape'");
      assertThat(editor.ask("refrain/review", use.get("data")).text("notes.0"))
          .contains("shape", "export");
    }
  }
}
