package dev.refrain.lsp;

import static dev.refrain.lsp.Projects.SITE;
import static dev.refrain.lsp.Projects.polygon;
import static dev.refrain.lsp.Projects.saving;
import static dev.refrain.lsp.Projects.size;
import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.Folder;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RefactoringTest extends OnPolygons {
  private static final String TWICE = "(define (twice shape) (C shape (T shape (M 1 0 4 0))))\n";

  @Test
  void theFirstActionRewritesEverySiteAndTheLastOnlyThisFile() throws IOException {
    folder.write("b.rfn", polygon(4, 3) + "\n" + polygon(5, 7) + "\n");
    try (Editor editor = Editor.on(folder, Profile.VSCODE)) {
      editor.open("b.rfn");
      List<Json> actions =
          editor.actions("b.rfn", SITE).items().stream()
              .filter(action -> !action.text("kind").equals("quickfix"))
              .toList();
      assertThat(actions.get(0).text("title"))
          .matches(
              "Extract common abstraction '.+' \\(4 sites, saves \\d+ nodes\\), creates library.rfn and changes 2 other files");
      assertThat(actions.get(0).text("kind")).isEqualTo("refactor.extract");
      assertThat(actions).hasSizeBetween(2, 4).noneMatch(action -> action.has("edit"));
      assertThat(
              editor.ask("codeAction/resolve", actions.get(0)).text("edit.documentChanges.0.kind"))
          .isEqualTo("create");

      Json inFile = actions.get(actions.size() - 1);
      int before = size(editor.programs());
      assertThat(inFile.text("title")).contains("in this file (2 sites");
      editor.perform(inFile);
      assertThat(editor.programs())
          .containsOnlyKeys(Projects.FILES)
          .containsEntry("a.rfn", folder.read("a.rfn"));
      assertThat(before - size(editor.programs())).isEqualTo(saving(inFile.text("title")));
    }
  }

  @Test
  void eachSiteGetsAHintThatNamesTheOthers() throws IOException {
    try (Editor editor = Editor.on(folder, Profile.VSCODE)) {
      editor.open("a.rfn");
      Json hint =
          editor
              .inbox()
              .published(editor.uri("a.rfn"), it -> it.has("version"))
              .get("diagnostics.0");
      assertThat(hint.number("severity")).isEqualTo(4);
      assertThat(editor.text("a.rfn", hint.get("range"))).isEqualTo(polygon(6, 2));
      assertThat(hint.get("relatedInformation").texts("location.uri"))
          .containsExactly(editor.uri("b.rfn"), editor.uri("c.rfn"));

      Json fix = Json.of("diagnostics", List.of(hint), "only", List.of("quickfix"));
      Json action =
          editor
              .ask("textDocument/codeAction", editor.at("a.rfn", SITE).with("context", fix))
              .get("0");
      assertThat(saving(action.text("title"))).isEqualTo(saving(hint.text("message")));
      editor.perform(action);
      editor.diagnostics("c.rfn", List::isEmpty);
    }
  }

  @Test
  void aCommentSilencesAHint() throws IOException {
    try (Editor editor = Editor.on(folder, Profile.VSCODE)) {
      editor.diagnostics("c.rfn", messages -> !messages.isEmpty());
      editor.replace("a.rfn", "A nut", "refrain: ignore");
      editor.diagnostics("c.rfn", List::isEmpty);
      assertThat(editor.actions("c.rfn", SITE).items()).isNotEmpty();
    }
  }

  @Test
  void errorsFollowTheTextAndUntouchedFilesAreNotPublishedAgain() throws IOException {
    folder.write("d.rfn", TWICE + "(twice c r)\n");
    try (Editor editor = Editor.on(folder, Profile.VSCODE)) {
      Json error = editor.diagnostics("d.rfn", messages -> !messages.isEmpty()).get("0");
      assertThat(error.text("message")).isEqualTo("'twice' takes 1 argument, not 2");
      assertThat(error.number("severity")).isEqualTo(1);
      editor.diagnostics("c.rfn", messages -> !messages.isEmpty());
      editor.replace("d.rfn", "c r", "c");
      editor.diagnostics("d.rfn", List::isEmpty);
      editor.replace("d.rfn", "(twice c)", "(twice c");
      editor.diagnostics("d.rfn", messages -> messages.size() == 1);
      assertThat(editor.inbox().publications(editor.uri("c.rfn"))).isOne();
    }
  }

  @ParameterizedTest
  @EnumSource
  void usesAnExistingFunctionAndInlinesItAgain(Profile profile) throws IOException {
    String spelledOut = "(C r (T r (M 1 0 4 0)))";
    folder.write("d.rfn", TWICE + spelledOut + "\n");
    try (Editor editor = Editor.on(folder, profile)) {
      editor.perform(titled(editor.actions("d.rfn", spelledOut), "Use existing function 'twice'"));
      assertThat(editor.text("d.rfn")).isEqualTo(TWICE + "(twice r)\n");
      assertThat(editor.hover("d.rfn", "twice r")).contains(TWICE.strip(), "1 use, costs 4 nodes");
      editor.perform(titled(editor.actions("d.rfn", "twice r"), "Inline 'twice' everywhere"));
      assertThat(editor.text("d.rfn")).isEqualTo(spelledOut + "\n");
    }
  }

  @Test
  void aRecursiveFunctionIsNotOfferedForItsOwnUnrolling() throws IOException {
    String body = "(if (null? xs) 0 (+ (car xs) (sum (cdr xs))))";
    folder.write("d.rfn", "(define (sum xs) " + body + ")\n" + body.replace("xs", "ys"));
    try (Editor editor = Editor.on(folder, Profile.VSCODE)) {
      assertThat(editor.actions("d.rfn", "(if (null? ys").texts("title"))
          .noneMatch(title -> title.startsWith("Use"));
    }
  }

  @Test
  void aSchemeDefinitionIsRenamedInTheFileThatLoadsIt() throws IOException {
    folder.write("util.scm", "(define (area x) (* x x))\n(display (area 2))\n");
    folder.write("main.scm", "(load \"util.scm\")\n(display (area 3))\n");
    try (Editor editor = Editor.on(folder, Profile.VSCODE)) {
      Json rename = editor.at("util.scm", "area 2").with("newName", "sq");

      editor.apply(editor.ask("textDocument/rename", rename));

      assertThat(editor.text("util.scm")).contains("(define (sq x)", "(sq 2)");
      assertThat(editor.text("main.scm")).contains("(sq 3)");
    }
  }

  @Test
  void saysWhyItCannotInlineWhenAskedTo() throws IOException {
    try (Editor editor = Editor.on(folder, Profile.VSCODE)) {
      Json only = Json.of("diagnostics", List.of(), "only", List.of("refactor.inline"));
      Json actions =
          editor.ask("textDocument/codeAction", editor.at("a.rfn", "repeat").with("context", only));
      assertThat(actions.texts("disabled.reason"))
          .isNotEmpty()
          .allMatch(it -> it.contains("a primitive"));
    }
  }

  @ParameterizedTest
  @EnumSource
  void learnsALibraryAsOneEdit(Profile profile) throws IOException {
    try (Editor editor = Editor.on(folder, profile)) {
      int before = size(editor.programs());
      Json outcome =
          editor.ask("workspace/executeCommand", Json.of("command", "refrain.learnLibrary"));
      assertThat(outcome.number("sizeBefore")).isEqualTo(before);
      assertThat(outcome.number("sizeAfter")).isEqualTo(size(editor.programs())).isLessThan(before);
      assertThat(editor.inbox().all("workspace/applyEdit")).hasSize(1);
      if (profile.capabilities().has("window.workDoneProgress")) {
        assertThat(editor.inbox().take("$/progress").text("value.kind")).isEqualTo("begin");
        editor
            .inbox()
            .take(it -> it.has("params.value") && it.text("params.value.kind").equals("end"));
      } else {
        assertThat(editor.inbox().all("$/progress")).isEmpty();
      }
    }
  }

  @Test
  void namesTheEquationsAndReloadsThem() throws IOException {
    Folder sums = folder.folder("sums");
    sums.write("a.rfn", "(clamp low high (round (+ a (scale gain offset))))\n");
    sums.write(
        "b.rfn",
        "(clamp low high (round (+ (scale gain offset) b)))\n(clamp low high (round (+ c (scale gain offset))))\n(clamp low high (round (+ (scale gain offset) d)))");
    try (Editor editor = Editor.on(sums, Profile.VSCODE)) {
      assertThat(editor.hover("a.rfn", "(clamp")).doesNotContain("swap");
      sums.write("laws.rewrites", "swap: (+ ?a ?b) => (+ ?b ?a)\nbad (f ?a)\n");
      editor.reportChanged("laws.rewrites");
      assertThat(editor.hover("a.rfn", "(clamp")).contains("Relies on the equations swap");
      assertThat(editor.actions("a.rfn", "(clamp").text("0.title")).contains("using swap, creates");
      assertThat(
              editor
                  .diagnostics("laws.rewrites", it -> it.size() == 1)
                  .number("0.range.start.line"))
          .isOne();
    }
  }

  @Test
  void theHoverShowsPicturesOnlyWhereTheyAreRendered() throws IOException {
    try (Editor vscode = Editor.on(folder, Profile.VSCODE);
        Editor neovim = Editor.on(folder, Profile.NEOVIM);
        Editor eglot = Editor.on(folder, Profile.EGLOT)) {
      assertThat(vscode.hover("a.rfn", SITE))
          .contains("](data:image/svg+xml;base64,", "b.rfn#L1")
          .doesNotContain("command:");
      assertThat(neovim.hover("a.rfn", SITE))
          .contains("```refrain\n(define", "b.rfn:1; c.rfn:2")
          .doesNotContain("](");
      assertThat(eglot.hover("a.rfn", SITE)).contains("\n(define").doesNotContain("```", "**");
    }
  }

  @Test
  void theUsersTextStaysTextInAHover() throws IOException {
    folder.write("d.rfn", "; See [this](command:x) <b>\n(define note \"\n```\n\")\nnote\n");
    try (Editor editor = Editor.on(folder, Profile.VSCODE)) {
      assertThat(editor.hover("d.rfn", "note\n"))
          .startsWith("````refrain\n")
          .contains("See \\[this\\](command:x) \\<b\\>");
    }
  }

  @Test
  void aSuggestionIsAppliedAsItWasPreviewed() throws IOException {
    try (Editor editor = new Editor(Wire.inProcess(), folder, Editor.asExtension())) {
      editor.inbox().take("refrain/suggestionsChanged");
      Json best = editor.ask("refrain/suggestions", null).get("0");
      Json preview = editor.ask("refrain/preview", best.get("ticket"));
      Json apply = Json.of("command", "refrain.apply", "arguments", List.of(best.get("ticket")));
      Json created = editor.ask("workspace/executeCommand", apply).get("created");

      assertThat(preview.get("files").texts("after"))
          .containsExactlyElementsOf(editor.programs().values());
      assertThat(editor.text("library.rfn").lines().toList().get(created.number("position.line")))
          .startsWith("(define (" + best.text("name"));
      assertThat(editor.refusal("workspace/executeCommand", apply).text("message"))
          .contains("has changed");
    }
  }

  static Json titled(Json actions, String start) {
    return actions.items().stream()
        .filter(action -> action.text("title").startsWith(start))
        .findFirst()
        .orElseThrow(() -> new AssertionError("no such action in " + actions.texts("title")));
  }
}
