package dev.refrain.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.Outcome;
import dev.refrain.testing.BlockedCopies;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The keys of {@code refrain.json} that choose the files. */
class ProjectSettingsTest extends Cli {
  @Test
  void aProjectHasItsOwnEndingsAndLanguages() throws IOException {
    folder.write(
        "refrain.json",
        "{\"extensions\": {\".dsl\": \"refrain\"}, \"languages\": [\"refrain\"], \"library\": \"lib.dsl\"}");
    folder.write("a.dsl", site(5) + site(6));
    folder.write("b.rfn", site(7));
    Path scheme = folder.write("c.scm", "(unfinished");

    assertThat(refusal("learn", scheme))
        .isEqualTo(
            "c.scm: this is not a source file (.rfn, .dsl); for a language of your own, run 'refrain init'");
    assertThat(refusal("learn", root, "--html", folder.path("page.dsl"))).contains("not an input");
    assertThat(refrain("learn", root, "--write").done()).contains("Wrote 3 files");
    assertThat(folder.read("lib.dsl")).contains("(border thin black)");
  }

  @Test
  void librariesAreNeverEditedOrReported() throws IOException {
    folder.write("refrain.json", "{\"paths\": [\"vendor\", \"missing\"]}");
    folder.write("a.rfn", site(5) + site(6));
    folder.write("vendor/v.rfn", site(7) + site(8));
    folder.write("vendor/broken.rfn", "(unfinished");
    folder.write("vendor/own/refrain.json", "{}");
    folder.write("vendor/own/w.rfn", site(7) + site(8));
    Map<String, String> before = folder.folder("vendor").contents();

    Outcome learned = refrain("learn", root, "--write");

    assertThat(learned.done()).contains("Wrote 1 file.");
    assertThat(learned.err()).hasLineCount(1).contains("missing in 'paths'");
    assertThat(folder.folder("vendor").contents()).isEqualTo(before);
    assertThat(refusal("learn", folder.path("vendor"), "--write"))
        .contains("outside the folders in 'paths'");
  }

  @Test
  void aNewFunctionTakesNoNameOfALibrary() throws IOException {
    folder.write("refrain.json", "{\"paths\": [\"vendor\"]}");
    folder.write("a.rfn", site(5) + site(6) + site(7));
    String name =
        refrain("extract", root + "/a.rfn:1:1", "--json").json().get("name").getAsString();

    folder.write("vendor/v.rfn", "(define " + name + " 1)");

    assertThat(refrain("learn", root).done())
        .contains("Learned 1")
        .doesNotContain("(" + name + " ");
  }

  @Test
  void aLibraryTellsWhatItsNamesAre() throws IOException {
    folder.write("project/a.scm", BlockedCopies.TEXT);
    folder.write(
        "libraries/acme/ledger.scm",
        """
      (define-module (acme ledger) #:export (with-ledger))
      (define-syntax with-ledger
        (syntax-rules () ((_ ((name value) ...) body ...) (let ((name value) ...) body ...))))
      """);
    assertThat(refrain("learn", folder.path("project")).done()).startsWith("Found nothing");

    folder.write("project/refrain.json", "{\"paths\": [\"../libraries\"]}");

    assertThat(refrain("learn", folder.path("project")).done()).contains("Learned 1 function");
  }

  @Test
  void theDiffNamesTheFilesBehindLinks() throws Exception {
    folder.write("real/a.rfn", site(5) + site(6));
    Files.createSymbolicLink(folder.path("link.rfn"), Path.of("real/a.rfn"));

    String diff = refrain("learn", folder.path("link.rfn"), "--diff").done();
    Outcome.of(root, diff, "patch", "-p1").done();

    assertThat(folder.path("link.rfn")).isSymbolicLink();
    assertThat(folder.read("real/a.rfn")).contains("(define (");
  }

  @Test
  void aDiffThatWouldNotApplyThroughALinkSaysSo() throws IOException {
    folder.write("outside/a.rfn", site(5) + site(6));
    folder.write("project/refrain.json", "{}");
    Files.createSymbolicLink(folder.path("project/more"), Path.of("../outside"));

    Outcome learned = refrain("learn", folder.path("project"), "--diff");

    assertThat(learned.done()).startsWith("--- a/more/a.rfn");
    assertThat(learned.err()).contains("more/a.rfn is behind a link", "--write");
  }
}
