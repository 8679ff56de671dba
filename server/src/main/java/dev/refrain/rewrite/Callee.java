package dev.refrain.rewrite;

import dev.refrain.code.Token;
import dev.refrain.rewrite.print.Page;
import dev.refrain.text.Lines;
import java.nio.file.Path;
import java.util.List;

/**
 * How a call of an abstraction is written.
 *
 * @param holes for each argument in turn, the hole of the pattern that it fills
 * @param parameters their names in the same order, for a language whose calls spell those
 * @param constant whether it is used by its bare name
 * @param comments those that its body has taken from the sites
 * @param home the file that defines it
 */
public record Callee(
    String name,
    List<Integer> holes,
    List<String> parameters,
    boolean constant,
    List<String> comments,
    Path home) {
  /** The same, once the names of its parameters are settled. */
  Callee naming(List<String> names) {
    return new Callee(name, holes, names, constant, comments, home);
  }

  String nameOn(Page page) {
    return page.program().spelling(page.file(), home, name);
  }

  public static List<String> texts(List<Token.Comment> comments) {
    return comments.stream().map(comment -> Lines.withLf(comment.text())).toList();
  }

  /** Whether the body says all that a site's comments do. */
  boolean has(List<Token.Comment> ofSite) {
    return comments.equals(texts(ofSite));
  }
}
