package dev.refrain.dialect.scheme;

import static dev.refrain.dialect.file.WordTables.SCHEME;

import dev.refrain.syntax.Node;
import dev.refrain.syntax.SyntaxTree;
import java.io.File;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What some code does to itself or other files that changes how they must be read. Each file is
 * known by the end of its path.
 *
 * @param folded the files that are read without regard to case
 * @param data the files that are opened as text, so that the program sees every edit in them
 */
record Handling(Set<String> folded, Set<String> data) {
  static final Handling NONE = new Handling(Set.of(), Set.of());

  private static final String ANY_FILE = "";

  static Handling in(Path path, SyntaxTree file) {
    Handling found = new Handling(new HashSet<>(), new HashSet<>());
    if (Stream.of("include-ci", "sensitive", "-input-f").anyMatch(file.text()::contains)) {
      file.data().forEach(form -> form.forEach(found::note));
    }
    if (file.forms().stream()
        .anyMatch(it -> asksToFold(it.form().text()) && !Portable.isPortable(file, it))) {
      found.folded.add(tail(path));
    }
    return found;
  }

  static Handling ofAll(List<Handling> parts) {
    Handling all = new Handling(new HashSet<>(), new HashSet<>());
    for (Handling part : parts) {
      all.folded.addAll(part.folded);
      all.data.addAll(part.data);
    }
    return all;
  }

  private static boolean asksToFold(String form) {
    return form.contains("#!fold-case") || form.contains("#ci");
  }

  private void note(Node node) {
    if (node.head().equals("include-ci")) {
      node.from(1).forEach(name -> add(name, folded));
    } else if (node.size() > 1 && SCHEME.has("file-openers", node.head())) {
      add(node.child(1), data);
    } else if (node.size() == 2
        && node.child(1).size() < 2
        && SCHEME.has("case-folders", node.flat().replace('[', '(').replace(']', ')'))) {
      folded.add(ANY_FILE);
    }
  }

  private static void add(Node name, Set<String> files) {
    String written = Loads.literalTail(name);
    if (written != null) {
      files.add("/" + written.replaceFirst("^(\\.{0,2}/)+", ""));
    }
  }

  boolean folds(Path file) {
    return isAmong(file, folded);
  }

  boolean opens(Path file) {
    return isAmong(file, data);
  }

  private static boolean isAmong(Path file, Set<String> tails) {
    return tails.stream().anyMatch(tail(file)::endsWith);
  }

  private static String tail(Path file) {
    return "/" + file.toString().replace(File.separatorChar, '/');
  }
}
