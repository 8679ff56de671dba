package dev.refrain.program;

import dev.refrain.syntax.PlacedForm;
import dev.refrain.syntax.SyntaxTree;
import java.util.regex.Pattern;

/**
 * Tells the files that a program wrote. An edit to one would be lost, so none is made or hinted.
 */
final class Generated {
  private static final Pattern SAYS_SO =
      Pattern.compile(
          "(?i)\\b(auto(matically)?[- ]?|machine[- ]|tool[- ])generated|\\bgenerated (automatically|file|code)"
              + "|\\b(file|code|module|library) (is|was|has been) (\\w+ )?(generated|produced by)|\\bdo not (edit|modify)\\b"
              + "|^\\W*generated (by|from|with)\\b|@generated");

  private Generated() {}

  /** Whether the comments above a file's first form say so. */
  static boolean is(SyntaxTree file) {
    for (PlacedForm placed : file.forms()) {
      if (placed.form().datum() != null) {
        return false;
      }
      if (SAYS_SO.matcher(placed.form().text()).find()) {
        return true;
      }
    }
    return false;
  }
}
