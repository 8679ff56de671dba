package dev.refrain.dialect.clojure.source;

import dev.refrain.project.DiskLook;
import dev.refrain.syntax.Lexicon;
import dev.refrain.syntax.Node;
import dev.refrain.syntax.SyntaxTree;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Files of configuration, and the values in them. Nothing in them is run. */
final class Edn {

  private Edn() {}

  /** A file that is missing or cannot be read says nothing, and so leaves more code unknown. */
  static List<Node> data(Path file) {
    return DiskLook.read(file, it -> SyntaxTree.parse(it.text(), Lexicon.of("Clojure")).data())
        .orElse(List.of());
  }

  /** The value of a key in a map or in {@code defproject}, without metadata; null for none. */
  static @Nullable Node get(@Nullable Node map, String key) {
    Node value = map == null ? null : Words.after(key, Words.bare(map).children());
    return value == null ? null : Words.bare(value);
  }

  /** The paths that a string, or a vector of strings, names. */
  static List<Path> paths(Path folder, @Nullable Node strings) {
    return strings == null
        ? List.of()
        : strings.all(it -> it.isString() && it.text().matches("\"[^\\\\\\x00<>|?*]+\"")).stream()
            .map(it -> folder.resolve(it.text().substring(1, it.text().length() - 1)).normalize())
            .toList();
  }
}
