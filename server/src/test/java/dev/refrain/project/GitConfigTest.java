package dev.refrain.project;

import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.Folder;
import dev.refrain.Outcome;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Git itself says which file of ignore rules each configuration names. */
class GitConfigTest {
  @TempDir Path home;

  static Stream<Map<String, String>> configurations() {
    String work = "[core]\nexcludesFile = ~/work";
    return Stream.of(
        Map.of(),
        Map.of(".gitconfig", "[Core] ExcludesFILE=~/mine ; why\n[other]\nexcludesFile = no"),
        Map.of(".gitconfig", "[core]\r\n\texcludesFile = \"~/a #b\" c\\\r\nd  # why\r\n"),
        Map.of(".gitconfig", "[core \"sub\"]\nexcludesFile = no\n#[core]\nexcludesFile = no"),
        Map.of(".config/git/config", work),
        Map.of(".config/git/config", work, ".gitconfig", "[core]\nexcludesFile = ~/later"),
        Map.of(".gitconfig", work, "jobs/app/.git/config", "[core]\nexcludesFile = own"),
        Map.of(".gitconfig", "[include]\npath = more/git", "more/git", work),
        Map.of(".gitconfig", "[includeIf \"gitdir:~/jobs/\"]\npath = ~/git", "git", work),
        Map.of(".gitconfig", "[includeIf \"gitdir/i:APP/\"]\npath = git", "git", work),
        Map.of(".gitconfig", "[includeIf \"gitdir:./jobs/\"]\npath = git", "git", work),
        Map.of(".gitconfig", "[includeIf \"gitdir:~/play/\"]\npath = git", "git", work));
  }

  @ParameterizedTest
  @MethodSource("configurations")
  void findsTheFileThatGitReads(Map<String, String> files) throws Exception {
    Folder folder = new Folder(home);
    git(home, "init", "jobs/app");
    for (var file : files.entrySet()) {
      folder.write(file.getKey(), file.getValue());
    }
    Path top = folder.path("jobs/app");

    Path file = excludesFile(top);

    folder.write(home.relativize(file).toString(), "*.tmp\n");
    assertThat(git(top, "check-ignore", "a.tmp")).isEqualTo("a.tmp\n");
  }

  @Test
  void aFileThatIncludesItselfEnds() throws Exception {
    new Folder(home).write(".gitconfig", "[include]\npath = .gitconfig\n[core]\nexcludesFile = x");

    assertThat(excludesFile(home)).isEqualTo(home.resolve("x"));
  }

  private Path excludesFile(Path top) {
    Path git = top.resolve(".git");
    return new GitConfig(git, git, Map.of("HOME", home.toString(), "GIT_CONFIG_NOSYSTEM", "1"))
        .excludesFile(top)
        .orElseThrow();
  }

  private String git(Path folder, String... arguments) throws Exception {
    Stream<String> git =
        Stream.of(
            "env",
            "-i",
            "PATH=" + System.getenv("PATH"),
            "HOME=" + home,
            "GIT_CONFIG_NOSYSTEM=1",
            "git");
    return Outcome.of(folder, "", Stream.concat(git, Stream.of(arguments)).toArray(String[]::new))
        .done();
  }
}
