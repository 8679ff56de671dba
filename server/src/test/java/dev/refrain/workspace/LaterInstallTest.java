package dev.refrain.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.Folder;
import dev.refrain.dialect.Meaning;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A library that is installed while the server runs is seen at the next scan, without an edit. */
class LaterInstallTest {
  @TempDir Path root;
  private final Workspace workspace = new Workspace(true);

  @Test
  void aJarIsSeenOnceItsDescriptionIsThereAndAgainWhenItChanges() throws IOException {
    Folder folder = new Folder(root);
    folder.write("deps.edn", "{:mvn/local-repo \"m2\" :deps {org/top {:mvn/version \"1\"}}}");
    Path file = folder.write("src/a.clj", "(ns a (:require [deep])) (deep/f 1)");
    workspace.changeFolders(List.of(root), List.of());
    assertThat(meaning(file)).isNotInstanceOfAny(Meaning.Value.class, Meaning.Macro.class);

    folder.write(
        "m2/org/top/1/top-1.pom",
        "<dependency><groupId>org</groupId><artifactId>deep</artifactId><version>2</version></dependency>");
    Path jar = folder.write("m2/org/deep/2/deep-2.jar", "half downloaded");
    assertThat(meaning(file)).isNotInstanceOfAny(Meaning.Value.class, Meaning.Macro.class);

    install(jar, "(ns deep) (defn f [x] x)");
    assertThat(meaning(file)).isInstanceOf(Meaning.Value.class);

    install(jar, "(ns deep) (defmacro f [x] `(do ~x ~x))");
    assertThat(meaning(file)).isInstanceOf(Meaning.Macro.class);

    Snapshot settled = workspace.snapshot();
    workspace.rescan();
    assertThat(workspace.snapshot()).isSameAs(settled);
  }

  private static void install(Path jar, String source) throws IOException {
    Files.delete(jar);
    try (FileSystem zip = FileSystems.newFileSystem(jar, Map.of("create", "true"))) {
      Files.writeString(zip.getPath("deep.clj"), source);
    }
  }

  private Meaning meaning(Path file) {
    workspace.rescan();
    return Objects.requireNonNull(workspace.snapshot().analysis(file))
        .program()
        .graph()
        .meaning(file, "deep/f");
  }
}
