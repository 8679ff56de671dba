package dev.refrain.lsp;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.Folder;
import dev.refrain.testing.BlockedCopies;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Copies side by side, in a list, and in the previews of a place. */
class ComparisonTest {
  private static final String COPY =
      "(frame (border thin black) (padding 1 2 3 4) (title (bold (label %s))))";

  private Folder folder;

  @BeforeEach
  void makeFolder(@TempDir Path root) {
    folder = new Folder(root);
  }

  /** Code with its differences in guillemets. */
  private static String marked(Json pieces) {
    return pieces.items().stream()
        .map(
            it ->
                it.get("differs").element().getAsBoolean()
                    ? "«" + it.text("text") + "»"
                    : it.text("text"))
        .collect(joining());
  }

  private static Json compare(Editor editor, String place) {
    editor.diagnostics("a.scm", it -> it.size() == 2);
    Json action = RefactoringTest.titled(editor.actions("a.scm", place), "Compare copies");
    return editor.ask(
        "workspace/executeCommand", action.has("arguments") ? action : action.get("command"));
  }

  @ParameterizedTest
  @EnumSource
  void anyClientCanCompareCopies(Profile profile) throws IOException {
    folder.write("a.scm", BlockedCopies.TEXT);
    try (Editor editor = Editor.on(folder, profile)) {
      Json comparison = compare(editor, "(with-ledger");
      assertThat(comparison.text("blocker")).isEqualTo("unknown-form");
      assertThat(comparison.get("copies").texts("place")).containsExactly("a.scm:3", "a.scm:9");
      assertThat(marked(comparison.get("copies.0.pieces")))
          .containsOnlyOnce("«")
          .contains("«\"posting \"»");
      assertThat(marked(comparison.get("copies.1.pieces")))
          .containsOnlyOnce("«")
          .contains("«\"undoing \"»");
      assertThat(editor.inbox().take("window/showMessage").text("message"))
          .contains("a.scm:9  \"undoing \"");
    }
  }

  @Test
  void aStatementThatOneCopyLacksIsMarked() throws IOException {
    String copy =
        "(define (%s xs port)\n  (when (pair? xs) (write (sort (map abs xs) <) port)%s (write (/ (apply + xs) (max 1 (length xs))) port)))\n";
    folder.write(
        "a.scm",
        copy.formatted("save", " (flush-output-port (current-output-port))")
            + copy.formatted("dump", ""));
    try (Editor editor = Editor.on(folder, Profile.VSCODE)) {
      Json copies = compare(editor, "(when").get("copies");
      assertThat(marked(copies.get("0.pieces")))
          .contains("port) («flush-output-port» («current-output-port»)) (write");
      assertThat(marked(copies.get("1.pieces"))).doesNotContain("«");
    }
  }

  @Test
  void aPlaceWithoutCopiesIsRefused() throws IOException {
    folder.write("a.scm", "(newline)");
    try (Editor editor = Editor.on(folder, Profile.VSCODE)) {
      Json place = Json.of("uri", editor.uri("a.scm"), "range", editor.at("a.scm", 0).get("range"));
      Json command = Json.of("command", "refrain.compareCopies");
      assertThat(
              editor
                  .refusal("workspace/executeCommand", command.with("arguments", List.of(place)))
                  .text("message"))
          .contains("no similar code");
      assertThat(editor.refusal("workspace/executeCommand", command).text("message"))
          .contains("takes a location");
    }
  }

  @Test
  void similarCodeIsListedAndCanBeIgnoredFromTheList() throws IOException {
    folder.write("a.scm", BlockedCopies.TEXT);
    try (Editor editor = Editor.on(folder, Profile.VSCODE)) {
      Json similar = editor.ask("refrain/similar", null).get("0");
      assertThat(similar.get("sites").texts("within")).containsExactly("pay", "refund");
      assertThat(similar.get("sites").texts("differences"))
          .containsExactly("\"posting \"", "\"undoing \"");
      editor.perform(
          Json.of("command", "refrain.apply", "arguments", List.of(similar.get("ignore"))));
      assertThat(editor.ask("refrain/similar", null).items()).isEmpty();
    }
  }

  @Test
  void noTwoSitesHaveOnePlace() throws IOException {
    folder.write("x/a.rfn", "(pair " + COPY.formatted(1) + " " + COPY.formatted(2) + ")");
    folder.write("y/a.rfn", COPY.formatted(3));
    folder.write("y/b.rfn", COPY.formatted(4));
    try (Editor editor = Editor.on(folder, Profile.VSCODE)) {
      Json sites = editor.ask("refrain/suggestions", null).get("0.sites");
      assertThat(sites.texts("place"))
          .containsExactly("x/a.rfn:1:7", "x/a.rfn:1:78", "y/a.rfn:1", "b.rfn:1");
      assertThat(sites.texts("differences")).containsExactly("1", "2", "3", "4");
    }
  }

  @Test
  void everyAlternativeHasAPreviewInColoursAndATitleThatNamesOtherFiles() throws IOException {
    folder.write("a.rfn", COPY.formatted(1) + "\n" + COPY.formatted("\"two\""));
    folder.write("b.rfn", COPY.formatted(3));
    try (Editor editor = new Editor(Wire.inProcess(), folder, Editor.asExtension())) {
      Json actions = editor.actions("a.rfn", "(padding");
      List<String> titles =
          actions.texts("title").stream().filter(it -> it.startsWith("Extract")).toList();
      assertThat(titles.get(0)).endsWith(", creates library.rfn and changes b.rfn too");
      assertThat(titles)
          .filteredOn(it -> it.contains("in this file"))
          .singleElement()
          .asString()
          .endsWith("nodes)");

      Json ticket = RefactoringTest.titled(actions, "Preview").get("command.arguments.0");
      Json alternatives = editor.ask("refrain/alternatives", ticket);
      assertThat(alternatives.texts("title")).isEqualTo(titles);
      for (Json alternative : alternatives.items()) {
        Json review = editor.ask("refrain/review", alternative.get("ticket"));
        assertThat(marked(review.get("definitionPieces"))).isEqualTo(review.text("definition"));
        assertThat(review.get("definitionPieces.1").toString()).contains("define", "keyword");
      }
      Json second = editor.ask("refrain/review", ticket).get("sites.1");
      assertThat(marked(second.get("beforePieces"))).isEqualTo(COPY.formatted("«\"two\"»"));
      assertThat(second.get("afterPieces").toString()).contains("\"colour\":\"string\"");
    }
  }
}
