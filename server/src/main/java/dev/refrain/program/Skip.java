package dev.refrain.program;

import dev.refrain.dialect.Obstacle;
import dev.refrain.syntax.Node;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Why a file of the project is read, but never edited. */
public enum Skip {
  VENDORED("other people's code; see \"vendored\" in refrain.json"),
  NEVER_EDITED("a kind of file that is only read"),
  SAYS_GENERATED("generated, as the opening comment says"),
  LOOKS_GENERATED("generated, going by the names of the variables");

  /**
   * A file that nests no deeper only lists names, such as a module's, so nothing in it is missed.
   */
  private static final int DEPTH_OF_DECLARATIONS = 5;

  private final String phrase;

  Skip(String phrase) {
    this.phrase = phrase;
  }

  /** What such a file is. */
  public String phrase() {
    return phrase;
  }

  /**
   * Why nothing in a file can be suggested: for one of these reasons, or one that all its forms
   * have.
   */
  public static Optional<String> reason(Program program, Path file) {
    Skip skip = program.skip(file);
    if (skip != null) {
      return Optional.of(skip.phrase);
    }
    List<Entry> code =
        program.entries(file).stream()
            .filter(
                it ->
                    !program.dialect().modules().onlyDeclares(it.datum())
                        || it.expr().term().arity() > 0)
            .toList();
    if (code.isEmpty() || code.stream().anyMatch(it -> whyUnread(it).isEmpty())) {
      return Optional.empty();
    }
    Entry deepest =
        code.stream().max(Comparator.comparingInt(it -> depth(it.datum()))).orElseThrow();
    return deepest.isSound() && depth(deepest.datum()) <= DEPTH_OF_DECLARATIONS
        ? Optional.empty()
        : whyUnread(deepest);
  }

  private static int depth(Node code) {
    return code.isLeaf() ? 0 : 1 + code.children().stream().mapToInt(Skip::depth).max().orElse(0);
  }

  private static Optional<String> whyUnread(Entry entry) {
    Obstacle obstacle = entry.isSound() ? entry.expr().obstacle() : null;
    return entry
        .source()
        .tree()
        .doubtAbout(entry.form())
        .map(doubt -> "the code " + doubt)
        .or(() -> Optional.ofNullable(obstacle).map(it -> "no form can be seen into, as " + it));
  }
}
