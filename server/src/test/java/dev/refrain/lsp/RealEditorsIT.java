package dev.refrain.lsp;

import static dev.refrain.lsp.Projects.saving;
import static dev.refrain.lsp.Projects.size;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.refrain.Folder;
import dev.refrain.testing.BlockedCopies;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Neovim and Emacs, set up with the very code that the manual gives. */
class RealEditorsIT {
  @TempDir Path root;

  private Folder project;
  private Folder home;

  @BeforeEach
  void install() throws IOException {
    project = Projects.polygons(root.resolve("my project"));
    project.write("refrain.json", "{}");
    home = new Folder(root.resolve("home"));
    String launcher =
        "#!/bin/sh\nexec '"
            + String.join("' '", PackagedServerIT.command()).replace("'lsp", "\"$@\"\n");
    assertThat(home.write("bin/refrain", launcher).toFile().setExecutable(true)).isTrue();
  }

  @Test
  void neovim() throws Exception {
    extractsWith(neovim("neovim.lua", "a.rfn"));
    assertThat(project.read("library.rfn")).contains("(define (renamed ");
  }

  @Test
  void eglot() throws Exception {
    extractsWith(emacs("eglot.el"));
    assertThat(project.read("a.rfn")).contains("(define (renamed ");
  }

  @Test
  void neovimExtractsSelectionsAndFixesHints() throws Exception {
    fixesSchemeWith(neovim("neovim-scheme.lua", "rooms.scm"));
  }

  @Test
  void eglotExtractsSelectionsAndFixesHints() throws Exception {
    fixesSchemeWith(emacs("eglot-scheme.el"));
  }

  @Test
  void eglotExtractsInEmacsLisp() throws Exception {
    project = new Folder(root.resolve("package"));
    for (String file : List.of("refrain.json", "shelf.el", "shelf-list.el")) {
      project.write(file, Folder.CHECKOUT.read("samples/emacs-lisp/" + file));
    }
    run(emacs("eglot-elisp.el"));
    assertThat(project.read("shelf-list.el"))
        .contains("(defun shelf-list--")
        .containsOnlyOnce("(erase-buffer)");
  }

  private List<String> neovim(String steps, String file) throws IOException {
    String configuration = home.write("init.lua", manual("lua")).toString();
    String script = home.write(steps, resource(steps)).toString();
    return List.of(
        "nvim", "--headless", "-i", "NONE", "-n", "-u", configuration, file, "-S", script);
  }

  private List<String> emacs(String steps) throws IOException {
    String configuration = home.write("init.el", manual("elisp")).toString();
    String script = home.write(steps, resource(steps)).toString();
    return List.of(
        "emacs", "--batch", "-f", "package-initialize", "-l", configuration, "-l", script);
  }

  /** Runs an editor that extracts, renames and saves, and prints the title of the action. */
  private void extractsWith(List<String> command) throws Exception {
    int before = size(programs());
    run(command);
    assertThat(before - size(programs())).isEqualTo(saving(home.read("log")));
    assertThat(project.read("a.rfn")).contains("; A nut 🔩\n").endsWith("(C (renamed 6 2) c)\n");
    assertThat(project.read("b.rfn")).isEqualTo("(renamed 4 3)\r\n");
  }

  /** The project has no settings yet, and Eglot cannot create a file. */
  private void fixesSchemeWith(List<String> command) throws Exception {
    project = new Folder(root.resolve("scheme project"));
    project.write(
        "rooms.scm",
        "(define (carpet w d) (+ (* w d) (/ (* w d) 10)))\n(define (trim w d) (- (+ w w d d) 1))\n");
    project.write("ledger.scm", BlockedCopies.TEXT);
    run(command);
    assertThat(project.read("rooms.scm"))
        .contains("(let ((product (* w d)))")
        .containsPattern(
            "\\(define \\((\\S+) w d\\)\\s+\\(\\+ w w d d\\)\\)[^*]*\\(- \\(\\1 w d\\) 1\\)");
    assertThat(project.read("refrain.json")).contains("\"with-ledger\": {\"like\": \"let\"}");
    assertThat(project.read("ledger.scm")).containsOnlyOnce("refrain: ignore only");
  }

  private void run(List<String> command) throws Exception {
    assumeTrue(
        new ProcessBuilder("which", command.get(0)).start().waitFor() == 0,
        command.get(0) + " is not installed");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(project.root().toFile())
            .redirectErrorStream(true)
            .redirectOutput(home.path("log").toFile());
    builder.environment().put("HOME", home.root().toString());
    builder.environment().put("LC_ALL", "C.UTF-8");
    builder.environment().put("PATH", home.path("bin") + ":" + System.getenv("PATH"));
    Process editor = builder.start();
    editor.getOutputStream().close();
    boolean ended = editor.waitFor(Wire.PATIENCE_SECONDS, TimeUnit.SECONDS);
    editor.destroyForcibly();

    assertThat(ended && editor.exitValue() == 0).as(home.read("log")).isTrue();
  }

  private Map<String, String> programs() {
    Map<String, String> files = project.contents();
    files.keySet().removeIf(name -> !name.endsWith(".rfn"));
    return files;
  }

  private static String manual(String language) throws IOException {
    Matcher block =
        Pattern.compile("(?s)```" + language + "\n(.*?)```")
            .matcher(Folder.CHECKOUT.read("docs/editors.md"));
    assertThat(block.find()).isTrue();
    return block.group(1);
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = Objects.requireNonNull(RealEditorsIT.class.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }
}
