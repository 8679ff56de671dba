package dev.refrain.lsp;

import static dev.refrain.cli.Cli.refrain;
import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.Folder;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Wherever an edit is shown, so is the guess that it rests on. */
class NamedGuessesTest {
  private static final String FORM =
      """
      (defn f%d [label]
        (r/with-let [n (atom 0)]
          (let [now (swap! n inc)]
            [:div {:class (if (even? now) "even" "odd") :title (str "Clicks on " label)}
             [:button {:on-click #(reset! n 0) :disabled (zero? now)} %<d]])))
      """;
  private static final String SENTENCE =
      "Rests on a guess: 'r/with-let' is only guessed to be like 'let', from :lint-as.";
  private static final String BRIEF = ", guessing at 'r/with-let'";

  private Folder folder;

  @BeforeEach
  void writeProject(@TempDir Path root) throws IOException {
    folder = new Folder(root);
    folder.write(".clj-kondo/config.edn", "{:lint-as {ui.r/with-let clojure.core/let}}");
    folder.write(
        "a.clj", "(ns a (:require [ui.r :as r]))\n" + FORM.formatted(1) + FORM.formatted(2));
  }

  @Test
  void onTheCommandLine() {
    assertThat(refrain("learn", folder.root()).done()).contains(BRIEF, SENTENCE);
    assertThat(refrain("learn", folder.root(), "--json").done())
        .contains("\"head\": \"r/with-let\"");
    assertThat(refrain("extract", folder.path("a.clj") + ":4:6").done()).contains(SENTENCE);
    assertThat(refrain("check", folder.root()).out()).contains(BRIEF);
    assertThat(refrain("check", folder.root(), "--format", "sarif").out()).contains(BRIEF);
    assertThat(refrain("check", folder.root(), "--format", "json").out())
        .contains("\"guesses\"", "\"head\": \"r/with-let\"");
  }

  @Test
  void removingAGlobalNamesWhatIsDefinedOutOfSight() throws IOException {
    Folder other = folder.folder("scheme");
    other.write("a.scm", "(define (early) (* 2 3))\n(write (list (early) (last-pair '(1))))\n");
    assertThat(refrain("expand", other.root()).err()).doesNotContain("guess");
    other.write("a.scm", "(define (early) (* 2 3))\n(write (list (early) a b c d e))\n");
    assertThat(refrain("expand", other.root()).err())
        .contains("each of 'a', 'b', 'c', 'd', 'e' is only guessed to need no definition");
  }

  @Test
  void inTheEditor() throws IOException {
    try (Editor editor = new Editor(Wire.inProcess(), folder, Editor.asExtension())) {
      editor.open("a.clj");
      editor.diagnostics("a.clj", messages -> !messages.isEmpty());
      assertThat(editor.hover("a.clj", "(let [now")).contains("Rests on a guess");
      assertThat(editor.actions("a.clj", "(let [now").text("0.title")).endsWith(BRIEF);
      assertThat(editor.actionsOn("a.clj", "(even? now)").texts("title"))
          .filteredOn(title -> title.startsWith("Extract variable '"))
          .singleElement()
          .asString()
          .endsWith(BRIEF);
      Json ticket = editor.ask("refrain/suggestions", null).get("0.ticket");
      assertThat(editor.ask("refrain/review", ticket).text("notes.0")).isEqualTo(SENTENCE);
      editor.ask("textDocument/rename", editor.at("a.clj", "now").with("newName", "count-now"));
      assertThat(editor.inbox().take("window/showMessage").text("message")).isEqualTo(SENTENCE);
    }
  }
}
