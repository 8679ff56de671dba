package dev.refrain.dialect.clojure.source;

import dev.refrain.syntax.Node;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What clj-kondo's configuration says that macros are like. */
final class Kondo {
  private static final String CONFIG = "config.edn";

  private Kondo() {}

  /**
   * The entries of a folder's {@code .clj-kondo}; empty if it has none. The project's own win over
   * those of its {@code :config-paths}, and those over what was copied from libraries.
   */
  static Optional<Map<String, String>> lintAs(Path folder) {
    Path home = folder.resolve(".clj-kondo");
    if (!home.toFile().isDirectory()) {
      return Optional.empty();
    }
    Node own = config(home);
    Node automatic = Edn.get(own, ":auto-load-configs");
    List<Path> folders = new ArrayList<>();
    if (automatic == null || !automatic.isAtom("false")) {
      Stream.of(home, home.resolve("imports"))
          .flatMap(Kondo::subfolders)
          .flatMap(Kondo::subfolders)
          .forEach(folders::add);
    }
    folders.addAll(Edn.paths(home, Edn.get(own, ":config-paths")));
    folders.add(home);
    Map<String, String> likes = new HashMap<>();
    for (Path each : folders) {
      Node pairs = Edn.get(config(each), ":lint-as");
      for (int i = 0; pairs != null && i + 1 < pairs.size(); i += 2) {
        likes.put(
            pairs.child(i).text(), pairs.child(i + 1).text().replaceFirst("^cljs\\.", "clojure."));
      }
    }
    return Optional.of(likes);
  }

  private static @Nullable Node config(Path folder) {
    return Edn.data(folder.resolve(CONFIG)).stream().findFirst().orElse(null);
  }

  private static Stream<Path> subfolders(Path folder) {
    File[] found =
        folder.toFile().listFiles(it -> !it.getName().startsWith(".") && it.isDirectory());
    return found == null ? Stream.of() : Stream.of(found).map(File::toPath).sorted();
  }
}
