package dev.refrain.project;

import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.Folder;
import dev.refrain.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProjectTest {
  private static final Languages KNOWN = new Languages(Map.of(".rfn", "refrain"), Set.of());

  @TempDir Path temporary;
  private Folder folder;

  @BeforeEach
  void createFolder() {
    folder = new Folder(temporary.resolve("project"));
  }

  @Test
  void listsSourcesAndRulesInAnyCaseButNotThoseOfNestedProjects() throws IOException {
    create("a.rfn", "sub dir/B.RFN", "x.Rewrites", "notes.txt", "._a.rfn", ".git/c.rfn");
    create("inner/refrain.json", "inner/deep/d.rfn");
    ProjectFiles files = new Project(folder.root(), Settings.defaults(KNOWN)).files();
    assertThat(names(files.sources())).containsExactly("a.rfn", "sub dir/B.RFN");
    assertThat(names(files.rules())).containsExactly("x.Rewrites");
    assertThat(names(files.nested())).containsExactly("inner");
    assertThat(Project.rootOf(folder.path("inner/deep/d.rfn"))).isEqualTo(folder.path("inner"));
    assertThat(Project.rootOf(folder.path("a.rfn"))).isNull();
  }

  @Test
  void leavesOutWhatIsExcludedOrIgnoredButNeverTheLibrary() throws IOException {
    Settings settings =
        Settings.parse(
            "{\"exclude\": [\"{old,new}/**\", \"**/*.gen.rfn\", \"lib*\"]}", KNOWN, "let"::equals);
    folder.write(".gitignore", "# output\r\nbuild/\r\n/top.rfn\r\ntmp*\r\n[\r\n");
    folder.write("sub/.gitignore", "!tmp-kept.rfn\n");
    String[] out = {
      "old/a.rfn", "new/b/a.rfn", "a.gen.rfn", "sub/build/a.rfn", "top.rfn", "tmp.rfn"
    };
    String[] in = {"library.rfn", "sub/tmp-kept.rfn", "sub/top.rfn"};
    create(out);
    create(in);
    Project project = new Project(folder.root(), settings);
    assertThat(names(project.files().sources())).containsExactly(in);
    assertThat(out).allMatch(name -> project.leavesOut(folder.path(name)));
    assertThat(in).noneMatch(name -> project.leavesOut(folder.path(name)));
  }

  @Test
  void theRepositoryIgnoresFilesButNotTheFolderAskedFor() throws IOException {
    folder.write(".gitignore", "*.bak.rfn\nscratch\n");
    create(".git/HEAD", "src/a.rfn", "src/a.bak.rfn", "scratch/b.rfn");
    assertThat(sources("src")).containsExactly("src/a.rfn");
    assertThat(sources("scratch")).containsExactly("scratch/b.rfn");
  }

  @Test
  void theUsersOwnRulesCountLeast() throws IOException {
    folder.write(".git/config", "[core]\nexcludesFile = my-rules\n");
    folder.write("my-rules", "scratch*\n");
    folder.write(".git/info/exclude", "!scratch-kept.rfn\n");
    create("a.rfn", "scratch.rfn", "scratch-kept.rfn");

    assertThat(sources("")).containsExactly("a.rfn", "scratch-kept.rfn");
  }

  @Test
  void aRepositoryHasRulesOfItsOwnAndNoneOfTheOuterOne() throws IOException {
    folder.write(".gitignore", "gen*\nclone/\n");
    folder.write(".git/info/exclude", "mine.rfn\nboth.rfn\n");
    folder.write("sub/.gitignore", "!both.rfn\n");
    folder.write("inner/.git", "gitdir: ../.git/modules/inner\n");
    folder.write(".git/modules/inner/info/exclude", "theirs.rfn\n");
    create("gen.rfn", "mine.rfn", "sub/both.rfn", "clone/.git/HEAD", "clone/a.rfn");
    create("inner/gen.rfn", "inner/mine.rfn", "inner/theirs.rfn");

    assertThat(sources("")).containsExactly("inner/gen.rfn", "inner/mine.rfn", "sub/both.rfn");
  }

  @ParameterizedTest
  @CsvSource({
    "sha1, --index-version=2",
    "sha1, --index-version=4",
    "sha1, --split-index",
    "sha256, --index-version=2"
  })
  void aTrackedFileIsNeverIgnored(String hash, String format) throws Exception {
    String deep = "out/" + "long-".repeat(40) + "/kept.rfn";
    String[] tracked = {"gen-kept.rfn", "gen-later.rfn", deep, "out/z.rfn"};
    String[] untracked = {"gen.rfn", "out/new.rfn", "out/more/new.rfn"};
    folder.write(".gitignore", "gen*\nout/\n");
    create(tracked);
    create(untracked);
    git("init", "--object-format=" + hash);
    git("add", "--force", "gen-kept.rfn", deep, "out/z.rfn");
    git("add", "--force", "--intent-to-add", "gen-later.rfn");
    git("update-index", format);
    Project project = project("");

    assertThat(sources("")).containsExactly(tracked);
    assertThat(tracked).noneMatch(name -> project.leavesOut(folder.path(name)));
    assertThat(untracked).allMatch(name -> project.leavesOut(folder.path(name)));
  }

  @Test
  void aDamagedIndexTracksNothing() throws IOException {
    folder.write(".gitignore", "gen*\n");
    folder.write(".git/index", "DIRC\0\0\0\2\0\0\0\7cut short");
    create("a.rfn", "gen.rfn");

    assertThat(sources("")).containsExactly("a.rfn");
  }

  @Test
  void followsLinksOnceAndNeverInALoop() throws IOException {
    create("real/z.rfn", "../outside/o.rfn", "../sibling.rfn");
    create("../other/refrain.json", "../other/theirs.rfn");
    link("a.rfn", "real/z.rfn");
    link("again", "real");
    link("real/up", "../..");
    link("self.rfn", "self.rfn");
    link("dangling.rfn", "nowhere.rfn");
    link("ext", "../outside");
    link("ext2", "../outside");
    link("theirs.rfn", "../other/theirs.rfn");
    assertThat(sources("")).containsExactly("ext/o.rfn", "real/z.rfn");
  }

  private void create(String... names) throws IOException {
    Files.createDirectories(folder.root());
    for (String name : names) {
      folder.write(name, "");
    }
  }

  private void git(String... arguments) throws Exception {
    String[] command = Stream.concat(Stream.of("git"), Stream.of(arguments)).toArray(String[]::new);
    Outcome.of(folder.root(), "", command).done();
  }

  private Project project(String root) {
    return new Project(folder.path(root), Settings.defaults(KNOWN));
  }

  private void link(String name, String target) throws IOException {
    Files.createSymbolicLink(folder.path(name), Path.of(target));
  }

  private List<String> sources(String root) {
    return names(project(root).files().sources());
  }

  private List<String> names(List<Path> paths) {
    return paths.stream().map(path -> folder.root().relativize(path).toString()).toList();
  }
}
