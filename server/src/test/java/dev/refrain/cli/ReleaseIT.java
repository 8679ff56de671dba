package dev.refrain.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.Folder;
import dev.refrain.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The launchers as processes: the release, unpacked outside the checkout, and bin/refrain. */
class ReleaseIT extends Cli {
  private static final String VERSION = System.getProperty("refrain.version");
  private static final String NAME = "refrain-" + VERSION;
  private static final Path TARGET = Folder.CHECKOUT.path("server/target");

  @TempDir static Path installation;

  @BeforeAll
  static void unpackAndLink() throws Exception {
    Path place = Files.createDirectory(installation.resolve("my tools"));
    Outcome.of(place, "", "tar", "xzf", TARGET.resolve(NAME + ".tar.gz").toString()).done();
    Files.createSymbolicLink(
        installation.resolve("refrain"), Path.of("my tools", NAME, "bin/refrain"));
    startTogetherAndAwaitTheArchive(place.resolve(NAME));
  }

  /**
   * The pipe on descriptor 3 must be closed before the archive is there, or a caller would wait.
   */
  private static void startTogetherAndAwaitTheArchive(Path home) throws Exception {
    String script =
        """
        { bin/refrain -V & bin/refrain -V & wait; } 3>&1 | cat
        ls lib
        for second in $(seq 300); do [ -e lib/refrain.jsa ] || sleep 1; done
        """;

    assertThat(Outcome.of(home, "", "sh", "-c", script).done().lines())
        .containsExactly("refrain " + VERSION, "refrain " + VERSION, "options", "refrain.jar");
    assertThat(home.resolve("lib/refrain.jsa")).isNotEmptyFile();
  }

  @Test
  void learnsItsOwnSample() throws Exception {
    Outcome outcome = shell("refrain learn \"$HERE\"/my*/*/samples/drawings");
    assertThat(outcome.done()).contains("(define (", "Learned ");
    assertThat(outcome.err()).isEmpty();
    assertThat(shell("REFRAIN_JAVA_OPTS=-Xshare:on refrain --version").done())
        .isEqualTo("refrain " + VERSION + "\n");
  }

  @Test
  void servesAnEditor() throws Exception {
    folder.write("session", Rehearsal.session(root));
    assertThat(shell("refrain lsp --stdio <session").done())
        .startsWith("Content-Length: ")
        .contains("codeActionProvider");
  }

  @Test
  void servesAnEditorWithinASmallHeap() throws Exception {
    folder.write("session", Rehearsal.session(root));

    for (String limit :
        List.of("REFRAIN_JAVA_OPTS=-Xmx300m", "JAVA_TOOL_OPTIONS=-XX:MaxHeapSize=64m")) {
      assertThat(shell(limit + " refrain lsp <session").done()).contains("codeActionProvider");
    }
  }

  @Test
  void theCheckoutsLauncherWorksFromAnywhereThroughALink() throws Exception {
    copySample("lists", "");
    Path link = Files.createSymbolicLink(folder.path("link"), Folder.CHECKOUT.path("bin/refrain"));
    assertThat(shell("./link learn . --json").done()).startsWith("{");
    Files.delete(link);
  }

  @Test
  void readsAccentedPathsAndIgnoreFilesInAnAsciiLocale() throws Exception {
    folder.write(".gitignore", "[\n\\\n[[:bad:]]\nold*\n");
    folder.write("old.rfn", "(");
    folder.write("text", site(5) + site(6));
    Outcome outcome =
        shell(
            "mv text \"$(printf 'caf\\303\\251.rfn')\"; LC_ALL=C refrain check . --min-savings 1; s=$?; rm caf*; exit $s");
    assertThat(outcome.out()).startsWith("café.rfn:1:1: warning");
    assertThat(outcome.err()).isEmpty();
  }

  @Test
  void aWriteThatRunsOutOfRoomChangesNothing() throws Exception {
    folder.write("a.rfn", site(5) + site(6));
    folder.write("b.rfn", site(7) + "; padding\n".repeat(10_000));
    Map<String, String> before = folder.contents();
    assertThat(shell("refrain -V >/dev/null; ulimit -f 64; refrain learn . --write").refusal())
        .isEqualTo("b.rfn: cannot be written: file too large");
    assertThat(folder.contents()).isEqualTo(before);
  }

  @Test
  void runningOutOfMemoryIsOneLine() throws Exception {
    folder.write("a.rfn", site(5).repeat(100_000));
    assertThat(shell("REFRAIN_JAVA_OPTS=-Xmx32m refrain learn .").refusal())
        .startsWith("refrain: out of memory");
  }

  @Test
  void theZipHasTheWindowsLauncher() throws IOException {
    try (ZipFile zip = new ZipFile(TARGET.resolve(NAME + ".zip").toFile())) {
      assertThat(zip.getEntry(NAME + "/lib/refrain.jar")).isNotNull();
      assertThat(zip.getEntry(NAME + "/lib/options/common")).isNotNull();
      assertThat(zip.getInputStream(zip.getEntry(NAME + "/bin/refrain.cmd")).readAllBytes())
          .asString()
          .startsWith("@echo off\r\n");
    }
  }

  private Outcome shell(String script) throws Exception {
    return Outcome.of(
        root, "", "sh", "-c", "HERE=$0; PATH=$0:$PATH; " + script, installation.toString());
  }
}
