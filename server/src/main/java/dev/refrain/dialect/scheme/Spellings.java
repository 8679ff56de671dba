package dev.refrain.dialect.scheme;

import dev.refrain.syntax.Form;
import dev.refrain.syntax.Node;
import dev.refrain.syntax.PlacedForm;
import dev.refrain.syntax.SyntaxTree;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Names are compared as they are spelled, and a datum is taken for what it shows. This finds the
 * forms for which that would be wrong, and the names that they may stand for.
 */
final class Spellings {
  /** A name that has no plainer spelling: bars or braces around what could not do without. */
  private static final Pattern NEEDED_QUOTING =
      Pattern.compile(
          "\\|(?:[^|\\\\]*[\\s()\\[\\]\";][^|\\\\]*)?\\||#\\{(?:[^#}\\\\]*[\\s()\\[\\]\";][^#}\\\\]*)?}#");

  /** Any other token with a hash is some reader's own, and may take in the text after it. */
  private static final Pattern KNOWN_HASH =
      Pattern.compile(
          "#(?:t|f|true|false|nil|[\\\\:!].+|\\*[01]*|[23]?%.+|#\\w+#.+|\\$\\{.*}"
              + "|(?:[bodxei]|\\d+r)(?:#[bodxei])?[-+.0-9a-z][^#]*)",
          Pattern.CASE_INSENSITIVE | Pattern.DOTALL);

  private static final Pattern ESCAPE =
      Pattern.compile("\\\\x(\\p{XDigit}{1,5});|\\\\(.)|\\||^#\\{|}#$", Pattern.DOTALL);
  private static final Pattern BETWEEN_WORDS =
      Pattern.compile("[\\s()\\[\\]{}\"';`,|#\\\\]+[$@]*|\\$");

  private static final Set<String> KNOWN_PREFIXES =
      Set.of("'", "`", ",", ",@", "#'", "#`", "#,", "#,@", "#&");

  private static final String UNKNOWN_SYNTAX = "has reader syntax of its own";

  private Spellings() {}

  /** Adds the forms to leave alone, given those that are not {@link Portable}. */
  static void review(SyntaxTree file, List<PlacedForm> odd, Map<Form, String> forms) {
    for (PlacedForm placed : odd) {
      Form form = placed.form();
      if (changesTheLanguage(form)) {
        file.forms().forEach(any -> forms.put(any.form(), "is not written in plain brackets"));
        return;
      }
      Node datum = form.datum();
      String reason = datum == null ? null : doubtAbout(datum);
      if (reason != null) {
        forms.put(form, reason);
      }
    }
    if (forms.containsValue(UNKNOWN_SYNTAX)) {
      addOperands(file, forms);
    }
  }

  private static boolean changesTheLanguage(Form form) {
    return form.text().startsWith("#!curly-infix")
        || form.comments().stream()
            .anyMatch(it -> form.text().startsWith("#!curly-infix", it.start()))
        || form.text().equals("#!sweet")
        || form.text().equals("#lang");
  }

  /** An unknown token on its own may be a prefix of the next datum. */
  private static void addOperands(SyntaxTree file, Map<Form, String> forms) {
    boolean afterUnknown = false;
    for (PlacedForm placed : file.forms()) {
      Node datum = placed.form().datum();
      if (datum != null) {
        if (afterUnknown) {
          forms.putIfAbsent(placed.form(), UNKNOWN_SYNTAX);
        }
        afterUnknown =
            datum.isAtom()
                && UNKNOWN_SYNTAX.equals(doubtAbout(datum))
                && !datum.text().endsWith("<#");
      }
    }
  }

  private static @Nullable String doubtAbout(Node node) {
    String text = node.text();
    if (node.isAtom()) {
      return doubtAboutAtom(text);
    }
    if (node.kind() == Node.Kind.PREFIXED && !KNOWN_PREFIXES.contains(text)) {
      return text.endsWith("=") ? "has a datum label" : UNKNOWN_SYNTAX;
    }
    for (Node child : node.children()) {
      String reason = doubtAbout(child);
      if (reason != null) {
        return reason;
      }
    }
    return null;
  }

  private static @Nullable String doubtAboutAtom(String atom) {
    if (atom.startsWith("#") && !(atom.startsWith("#{") && atom.endsWith("}#"))) {
      return KNOWN_HASH.matcher(atom).matches() ? null : UNKNOWN_SYNTAX;
    }
    // Where a hash ends a token that starts like a number depends on the digits before it.
    if (atom.indexOf('#') > 0 && "+-.0123456789".indexOf(atom.charAt(0)) >= 0) {
      return UNKNOWN_SYNTAX;
    }
    return unescaped(atom).equals(atom) || NEEDED_QUOTING.matcher(atom).matches()
        ? null
        : "spells a name with escapes";
  }

  /** The characters of the symbol that an atom may stand for. */
  static String unescaped(String atom) {
    boolean plain = atom.indexOf('|') < 0 && atom.indexOf('\\') < 0 && !atom.startsWith("#{");
    return plain ? atom : ESCAPE.matcher(atom).replaceAll(Spellings::character);
  }

  private static String character(MatchResult escape) {
    if (escape.group(1) != null) {
      return Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16)));
    }
    return escape.group(2) == null ? "" : Matcher.quoteReplacement(escape.group(2));
  }

  /** Adds every name that some reader may find in the atoms of a form. */
  static void addNames(Form form, Set<String> names) {
    Node datum = form.datum();
    for (String atom : datum == null ? Set.<String>of() : SchemeAtoms.in(List.of(datum))) {
      String name = unescaped(atom);
      names.add(atom);
      if (!name.equals(atom)) {
        names.addAll(List.of(name, "|" + name + "|", "#{" + name + "}#"));
      }
      names.addAll(List.of(BETWEEN_WORDS.split(atom)));
    }
  }
}
