package dev.refrain.dialect.elisp;

import dev.refrain.dialect.Source;
import dev.refrain.dialect.elisp.forms.Trees;
import dev.refrain.syntax.Node;
import java.util.List;
import java.util.Optional;

/** Finds out whether a function may be used in a way that no call shows. */
final class Privacy {
  /** A piece of a name that is shorter than this could be part of any. */
  private static final int TELLING_LENGTH = 3;

  private Privacy() {}

  /** A phrase to follow the name. */
  static Optional<String> exposure(String name, List<Source> project) {
    List<Source> users = project.stream().filter(it -> it.words().containsKey(name)).toList();
    if (!users.isEmpty() && name.indexOf("--") < 1) {
      return Optional.of("is public, as its name has no '--'");
    }
    int definitions = 0;
    for (Source file : users) {
      String where = String.valueOf(file.path().getFileName());
      if (FileDeclarations.of(file.tree()).rules().autoloaded().contains(name)) {
        return Optional.of("is autoloaded");
      }
      if (file.tree().hiddenNames().contains(name)) {
        return Optional.of("may be spelled in another way in " + where);
      }
      for (Node form : file.tree().data()) {
        if (ElispDefiners.isFunction(form) && ElispDefiners.name(form).equals(name)) {
          definitions++;
          if (form.children().stream().anyMatch(it -> it.head().equals("interactive"))) {
            return Optional.of("is a command, which users may have bound to a key");
          }
        }
        if (form.any(it -> isQuotation(it) && it.count(name) > 0)) {
          return Optional.of("is named in data in " + where);
        }
      }
    }
    if (definitions > 1) {
      return Optional.of("is defined more than once");
    }
    return project.stream()
        .filter(file -> mayIntern(file, name))
        .findFirst()
        .map(file -> "may be made from a string in " + file.path().getFileName());
  }

  private static boolean isQuotation(Node node) {
    return Trees.isData(node) && !node.any(Trees::isUnquote);
  }

  private static boolean mayIntern(Source file, String name) {
    if (file.words().containsKey('"' + name + '"')) {
      return true;
    }
    return (file.words().containsKey("intern") || file.words().containsKey("intern-soft"))
        && file.tree().data().stream()
            .anyMatch(
                form ->
                    form.any(
                        it ->
                            it.head().startsWith("intern")
                                && it.any(part -> isPieceOf(part, name))));
  }

  /** Whether a string, or a format with all its words, is part of a name. */
  private static boolean isPieceOf(Node node, String name) {
    if (!node.isString() || node.text().length() < 2) {
      return false;
    }
    List<String> pieces =
        List.of(node.text().substring(1, node.text().length() - 1).split("%.", -1));
    return String.join("", pieces).length() >= TELLING_LENGTH
        && pieces.stream().allMatch(name::contains);
  }
}
