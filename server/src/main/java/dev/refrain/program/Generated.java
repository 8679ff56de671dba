package dev.refrain.program;

import dev.refrain.syntax.PlacedForm;
import dev.refrain.syntax.SyntaxTree;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells the files that a program wrote. An edit to one would be lost, so none is made. */
final class Generated {
  private static final Pattern SAYS_SO =
      Pattern.compile(
          "\\b(auto(matically)?[- ]?|machine[- ]|tool[- ])generated|\\bgenerated (automatically|file|code)"
              + "|\\b(file|code|module|library) (is|was|has been) (\\w+ )?(generated|produced by)|\\bdo not (edit|modify)\\b"
              + "|^\\W*generated (by|from|with)\\b|@generated");

  /** One of these is in all that says so, and is far quicker to look for. */
  private static final List<String> TELLING = List.of("generated", "produced by", "do not ");

  /**
   * How expanders spell the variables that they make up: g00073, tmp-680b775fb37a463-6a1, obj!2.
   */
  private static final Pattern MADE_UP =
      Pattern.compile("[gG]_*\\d{4,}|[^\\s\"]+(-\\p{XDigit}{12,}-\\p{XDigit}+|[!~]\\d+)");

  private static final int MANY = 20;

  private Generated() {}

  /** How a file shows that it is generated; null if it does not. */
  static @Nullable Skip sign(SyntaxTree file) {
    if (saysSo(file)) {
      return Skip.SAYS_GENERATED;
    }
    return file.words().keySet().stream().filter(Generated::isMadeUp).count() >= MANY
        ? Skip.LOOKS_GENERATED
        : null;
  }

  private static boolean isMadeUp(String word) {
    char last = word.isEmpty() ? ' ' : word.charAt(word.length() - 1);
    return Character.digit(last, 16) >= 0
        && word.chars().anyMatch(Character::isDigit)
        && MADE_UP.matcher(word).matches();
  }

  /** Whether the comments above a file's first form say so. */
  private static boolean saysSo(SyntaxTree file) {
    for (PlacedForm placed : file.forms()) {
      if (placed.form().datum() != null) {
        return false;
      }
      String comment = placed.form().text().toLowerCase(Locale.ROOT);
      if (TELLING.stream().anyMatch(comment::contains) && SAYS_SO.matcher(comment).find()) {
        return true;
      }
    }
    return false;
  }
}
