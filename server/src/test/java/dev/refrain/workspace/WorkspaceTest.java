package dev.refrain.workspace;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.Folder;
import dev.refrain.dialect.Source;
import dev.refrain.program.Entry;
import dev.refrain.refactor.extract.Extraction;
import dev.refrain.rewrite.Options;
import dev.refrain.term.Cancellation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkspaceTest {
  private static final String REPEAT =
      "(one (two (three four five) six seven eight nine ten) %s)\n";

  private final Workspace workspace = new Workspace(true);
  private Folder folder;

  @BeforeEach
  void writeProject(@TempDir Path root) throws IOException {
    folder = new Folder(root.resolve("project"));
    for (String name : List.of("a", "b", "c", "d")) {
      folder.write(name + ".rfn", REPEAT.formatted(name));
    }
  }

  @Test
  void aBufferHidesItsFileUntilItIsClosed() throws IOException {
    start();
    Snapshot before = workspace.snapshot();
    open("a.rfn", "typed");
    assertThat(text(workspace.snapshot(), "a.rfn")).isEqualTo("typed");
    assertThat(text(before, "a.rfn")).isEqualTo(REPEAT.formatted("a"));
    folder.write("a.rfn", "saved");
    workspace.close(folder.path("a.rfn"));
    assertThat(text(workspace.snapshot(), "a.rfn")).isEqualTo("saved");
  }

  @Test
  void onlyTheProgramThatChangesIsAnalysedAgain() throws IOException {
    folder.write("inner/refrain.json", "{}");
    folder.write("inner/e.rfn", "e");
    start();
    Analysis outer = analysis("a.rfn");
    Analysis inner = analysis("inner/e.rfn");
    open("a.rfn", folder.read("a.rfn"));
    workspace.rescan();
    assertThat(analysis("a.rfn")).isSameAs(outer);

    open("a.rfn", folder.read("a.rfn") + "more");
    assertThat(analysis("inner/e.rfn")).isSameAs(inner);
    assertThat(analysis("a.rfn").program().entries().get(0).item())
        .isSameAs(outer.program().entries().get(0).item());
    assertThat(workspace.snapshot().has(outer)).isFalse();
  }

  @Test
  void anEditToOneSchemeFileLeavesTheOthersLowered() throws IOException {
    folder.write("one.scm", "(define one 1)");
    folder.write("two.scm", "(define two 2)");
    start();
    Analysis other = analysis("a.rfn");
    List<Entry> forms = analysis("two.scm").program().entries(folder.path("two.scm"));
    open("one.scm", "(define one 11)");
    assertThat(workspace.snapshot().has(other)).isTrue();
    assertThat(analysis("two.scm").program().entries(folder.path("two.scm"))).isEqualTo(forms);
  }

  @Test
  void seesAWriteThatKeepsTheSizeAndTheTime() throws IOException {
    Path file = folder.path("a.rfn");
    FileTime time = FileTime.fromMillis(Files.getLastModifiedTime(file).toMillis() + 60_000);
    Files.setLastModifiedTime(file, time);
    start();
    Files.setLastModifiedTime(folder.write("a.rfn", REPEAT.formatted("z")), time);
    workspace.rescan();
    assertThat(text(workspace.snapshot(), "a.rfn")).isEqualTo(REPEAT.formatted("z"));
  }

  @Test
  void eachFileBelongsToOneGroup() throws IOException {
    folder.write(".gitignore", "build/\n");
    folder.write("build/copy.rfn", "x");
    folder.write("sub/e.rfn", "e");
    workspace.changeFolders(List.of(folder.root(), folder.path("sub")), List.of());
    List.of("new.rfn", "build/copy.rfn", "../x.rfn", "../other/y.rfn")
        .forEach(name -> open(name, "x"));
    assertThat(workspace.snapshot().analyses().stream().map(this::names))
        .containsExactly(
            List.of("a.rfn", "b.rfn", "c.rfn", "d.rfn", "new.rfn"),
            List.of("build/copy.rfn"),
            List.of("sub/e.rfn"),
            List.of("../other/y.rfn", "../x.rfn"));
  }

  @Test
  void aFileOpenedThroughALinkIsNotLearnedTwice() throws IOException {
    Files.createSymbolicLink(folder.path("link.rfn"), folder.path("a.rfn"));
    start();
    open("link.rfn", "x");
    assertThat(names(analysis("b.rfn"))).containsExactly("b.rfn", "c.rfn", "d.rfn", "link.rfn");
    open("a.rfn", "x");
    assertThat(names(analysis("b.rfn"))).containsExactly("a.rfn", "b.rfn", "c.rfn", "d.rfn");
  }

  @Test
  void anExcludedLibraryIsAddedToAndNotReplaced() throws IOException {
    folder.write("refrain.json", "{\"exclude\": [\"library.rfn\"]}");
    Path library = folder.write("library.rfn", "(define kept 1)\n");
    start();
    assertThat(best().change().text(analysis("a.rfn").program(), library))
        .contains("(define kept 1)\n", "three");
  }

  @Test
  void aLibraryThatCannotBeReadOrIsAnotherProjectsIsLeftAlone() throws IOException {
    Files.write(folder.path("library.rfn"), new byte[] {-1, -2, 0});
    start();
    assertThat(analysis("a.rfn").options().library()).isNull();
    folder.write("refrain.json", "{\"library\": \"inner/library.rfn\"}");
    folder.write("inner/refrain.json", "{}");
    workspace.rescan();
    assertThat(analysis("a.rfn").options().library()).isNull();
  }

  @Test
  void closedFilesOutOfScopeAreNotEditedButKeepTheirNames() throws IOException {
    start();
    String name = best().name();
    folder.write("d.rfn", REPEAT.formatted("d") + "(define " + name + " 1)");
    folder.write("refrain.json", "{\"scope\": \"openFiles\", \"minSavings\": 1}");
    Path library = folder.write("library.rfn", "(define kept 1)\n");
    workspace.rescan();
    List.of("a", "b", "c").forEach(it -> open(it + ".rfn", REPEAT.formatted(it)));

    assertThat(best().change().edits()).hasSize(4).doesNotContainKey(folder.path("d.rfn"));
    assertThat(best().name()).isNotEqualTo(name);
    assertThat(best().change().text(analysis("a.rfn").program(), library))
        .contains("(define kept 1)\n");
    workspace.close(folder.path("c.rfn"));
    assertThat(best().sites()).hasSize(2);
  }

  @Test
  void theSettingsReachTheProgramAndItsOptions() throws IOException {
    folder.write("a.scm", "(define one 1)");
    Path used = folder.write("../libraries/used.scm", "(define two 2)").normalize();
    folder.write(
        "refrain.json",
        """
      {"paths": ["../libraries"], "translators": ["tr"], "forms": {"my-let": {"like": "let"}}}
      """);
    start();
    Options options = analysis("a.scm").options();

    assertThat(analysis("a.scm").program().setup().likes()).containsEntry("my-let", "let");
    assertThat(analysis("a.scm").program().setup().translators()).containsExactly("tr");
    assertThat(List.of(options.maxDifferences(), options.maxArity())).containsExactly(4, 7);
    assertThat(analysis("a.rfn").options().maxArity()).isEqualTo(4);

    workspace.put(Document.buffer(used, "(define three 3)", 1));
    workspace.put(Document.buffer(used, "(define four 4)", 2));
    assertThat(analysis("a.scm").program().setup().dependencies())
        .map(Source::text)
        .containsExactly("(define four 4)");

    open("refrain.json", "{\"maxArity\": 5}");
    options = analysis("a.scm").options();
    assertThat(List.of(options.maxDifferences(), options.maxArity())).containsExactly(5, 5);
  }

  @ParameterizedTest
  @CsvSource({"3, 0", "60, 1"})
  void theOpenFilesOfALargeProjectAreLookedAtFirst(int files, int looks) throws IOException {
    for (int i = 0; i < files; i++) {
      folder.write("m" + i + ".scm", "(define x" + i + " 1)");
    }
    workspace.hold();
    start();
    open("m1.scm", "(define typed 1)");
    assertThat(workspace.snapshot().analyses()).isEmpty();

    List<Snapshot> first = new ArrayList<>();
    workspace.release(first::add);
    assertThat(first).hasSize(looks);
    for (Snapshot look : first) {
      assertThat(look.analyses()).flatMap(this::names).containsExactly("m1.scm");
      assertThat(text(look, "m1.scm")).isEqualTo("(define typed 1)");
    }
    assertThat(names(analysis("m1.scm"))).hasSize(files);
  }

  private void start() {
    workspace.changeFolders(List.of(folder.root()), List.of());
  }

  private void open(String name, String text) {
    workspace.put(Document.buffer(folder.path(name).normalize(), text, 1));
  }

  private Analysis analysis(String name) {
    return requireNonNull(workspace.snapshot().analysis(folder.path(name)));
  }

  private Extraction best() {
    return analysis("a.rfn").hints(Cancellation.NEVER).get(0);
  }

  private String text(Snapshot snapshot, String name) {
    return requireNonNull(snapshot.document(folder.path(name))).text();
  }

  private List<String> names(Analysis analysis) {
    return analysis.program().sources().stream()
        .map(Source::path)
        .map(path -> folder.root().relativize(path).toString())
        .toList();
  }
}
