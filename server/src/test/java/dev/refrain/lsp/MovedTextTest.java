package dev.refrain.lsp;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.Folder;
import dev.refrain.cli.Cli;
import dev.refrain.project.TextFile;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A string that moves to another file keeps its characters, or it does not move. */
class MovedTextTest {
  private static final String LATIN = "; coding: latin-1";

  @TempDir Path root;
  private Folder folder;

  @BeforeEach
  void wrapFolder() {
    folder = new Folder(root);
  }

  /** Two files with one body, and the file that both require. */
  private void emacsLisp(String string, String coding, String baseCoding) throws IOException {
    folder.write("refrain.json", "{\"library\": \"base.el\"}");
    String heading = ";; -*- lexical-binding: t%s -*-\n";
    folder.write("base.el", heading.formatted(baseCoding) + "(defvar base-v 1)\n(provide 'base)\n");
    for (String name : List.of("a", "b")) {
      String code =
          """
          (require 'base)
          (defun %1$s-show (rows)
            (ignore '%1$s)
            (dolist (row rows)
              (insert (format "%%s %%s" (car row) (upcase (cadr row))) "%2$s" (make-string 3 ?-))
              (insert (number-to-string (* 2 (length row))) (downcase (caddr row)))
              (put-text-property (line-beginning-position) (point) 'face (plist-get row :%1$s))))
          """;
      write(name + ".el", heading.formatted(coding) + code.formatted(name, string), coding);
    }
  }

  private void write(String name, String text, String coding) throws IOException {
    Charset charset = coding.isEmpty() ? UTF_8 : ISO_8859_1;
    Files.writeString(folder.path(name), text, charset);
  }

  private String learned(String file) {
    Cli.refrain("learn", root, "--write").done();
    return TextFile.read(folder.path(file)).text();
  }

  @ParameterizedTest
  @CsvSource({
    "été, true, true, true",
    "été, false, false, true",
    "summer, true, false, true",
    "été, true, false, false",
    "λ, false, true, false"
  })
  void itMovesBetweenFilesOfOneEncoding(
      String string, boolean latin, boolean latinBase, boolean moves) throws IOException {
    emacsLisp(string, latin ? LATIN : "", latinBase ? LATIN : "");
    assertThat(learned("base.el").contains('"' + string + '"')).isEqualTo(moves);
    assertThat(TextFile.read(folder.path("a.el")).text().contains(string)).isEqualTo(!moves);
  }

  @ParameterizedTest
  @CsvSource({"'one\ntwo', false", "one, true"})
  void aLineEndInItMustBeOneOfTheOtherFile(String string, boolean moves) throws IOException {
    emacsLisp(string, "", "");
    folder.write("base.el", folder.read("base.el").replace("\n", "\r\n"));
    assertThat(learned("base.el").contains("one")).isEqualTo(moves);
  }

  @ParameterizedTest
  @CsvSource({"'', true", ";; coding: iso-8859-1, false"})
  void aSchemeFileDeclaresItsEncodingToGuile(String comment, boolean moves) throws IOException {
    folder.write("refrain.json", "{\"library\": \"base.scm\"}");
    folder.write("base.scm", comment + "\n(define v 1)\n");
    for (String name : List.of("a", "b")) {
      folder.write(
          name + ".scm",
          """
          (define (%1$s-show rows)
            (display '%1$s)
            (let next ((rest rows) (width 0))
              (when (pair? rest)
                (display (string-append (caar rest) "été" (make-string width #\\-)))
                (display (assq '%1$s (cdar rest)))
                (next (cdr rest) (max width (string-length (caar rest)))))))
          """
              .formatted(name));
    }
    assertThat(learned("base.scm").contains("été")).isEqualTo(moves);
  }

  @ParameterizedTest
  @CsvSource({"Eglot, true", "Neovim, false"})
  void onlyEmacsSavesAFileAsItsCookieSays(String client, boolean moves) throws IOException {
    emacsLisp("été", LATIN, LATIN);
    Json parameters =
        Json.of(
            "capabilities", Profile.EGLOT.capabilities(), "clientInfo", Json.of("name", client));
    try (Editor editor = new Editor(Wire.inProcess(), folder, parameters)) {
      editor.open("a.el");
      editor.open("base.el");
      List<Json> actions = editor.actions("a.el", "(dolist").items();
      assertThat(actions.stream().anyMatch(it -> it.toString().contains("base.el")))
          .isEqualTo(moves);
    }
  }

  @Test
  void aBufferIsNotGivenANameThatItsFileCannotHold() throws IOException {
    emacsLisp("été", LATIN, LATIN);
    try (Editor editor = Editor.on(folder, Profile.EGLOT)) {
      editor.open("a.el");
      Json request = editor.at("a.el", "rows").with("newName", "λs");
      assertThat(editor.refusal("textDocument/rename", request).text("message"))
          .contains("would not keep 'λ'");
    }
  }
}
