package dev.refrain.syntax;

import java.util.Map;
import java.util.Set;

/**
 * A dialect's second look at a file that has been read. It finds the forms whose tree does not show
 * all that they mean, such as one that another reader of the language would read differently.
 */
public interface Review {
  Review NONE = tree -> Doubts.NONE;

  /**
   * What is in doubt.
   *
   * @param forms the forms to leave alone, each with the reason, as a phrase to follow "a form
   *     that"
   * @param names the names that the file may use, assign or define without showing it
   */
  record Doubts(Map<Form, String> forms, Set<String> names) {
    public static final Doubts NONE = new Doubts(Map.of(), Set.of());
  }

  /** The answer may depend on nothing but the tree's text and forms. */
  Doubts of(SyntaxTree tree);
}
