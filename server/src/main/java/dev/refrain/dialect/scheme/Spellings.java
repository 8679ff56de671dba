package dev.refrain.dialect.scheme;

import dev.refrain.syntax.Node;
import dev.refrain.syntax.SyntaxTree;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Names are compared as they are spelled. This finds the text for which that would be wrong. */
final class Spellings {
  private static final Pattern NEEDLESS_BARS = Pattern.compile("\\|[^\\s()\\[\\]\"';|]+\\|");

  /** Any other token with a hash is some reader's own, and may take in the text after it. */
  private static final Pattern KNOWN_HASH =
      Pattern.compile(
          "#(?:t|f|true|false|nil|[\\\\:!*{%].*|[bodxei][-+#.0-9a-f].*)",
          Pattern.CASE_INSENSITIVE | Pattern.DOTALL);

  private Spellings() {}

  /** Whether a directive changes how the file's names and brackets read. */
  static boolean readsDifferently(SyntaxTree file) {
    return file.text().contains("#!curly-infix")
        || (file.text().contains("#!fold-case")
            && Atoms.in(file.data()).stream()
                .anyMatch(it -> Atoms.isName(it) && it.chars().anyMatch(Character::isUpperCase)));
  }

  /** Whether a form has a name that can be spelled two ways, a datum label, or unknown syntax. */
  static boolean isDoubtful(Node node) {
    String text = node.text();
    if (node.isAtom()) {
      return hasNeedlessBars(text) || (text.startsWith("#") && !KNOWN_HASH.matcher(text).matches());
    }
    return (node.kind() == Node.Kind.PREFIXED && text.endsWith("="))
        || node.children().stream().anyMatch(Spellings::isDoubtful);
  }

  /** The plain spelling of each name that a form writes like {@code |name|}. */
  static Set<String> aliasesIn(Node form) {
    return Atoms.in(List.of(form)).stream()
        .filter(Spellings::hasNeedlessBars)
        .map(name -> name.substring(1, name.length() - 1))
        .collect(Collectors.toSet());
  }

  private static boolean hasNeedlessBars(String atom) {
    return atom.startsWith("|") && NEEDLESS_BARS.matcher(atom).matches();
  }
}
