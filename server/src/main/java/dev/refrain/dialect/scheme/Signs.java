package dev.refrain.dialect.scheme;

import static dev.refrain.dialect.file.WordTables.SCHEME;

import dev.refrain.syntax.Node;
import dev.refrain.syntax.SyntaxTree;
import dev.refrain.text.Lines;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds what in a file tells which Scheme it is written for. */
final class Signs {
  private static final Map<Target, Pattern> FIRST_LINES =
      Map.of(
          Target.GUILE, Pattern.compile("\\bguile"),
          Target.CHEZ, Pattern.compile("chez|\\bpetite\\b|\\bscheme --(script|program)"),
          Target.R6RS, Pattern.compile("^#!r6rs|\\bscheme-script\\b"),
          Target.CHICKEN, Pattern.compile("\\bcsi\\b|chicken"),
          Target.R7RS, Pattern.compile("^#!r7rs|chibi"));

  private static final Pattern GUILE_COMMENT_END = Pattern.compile("(?m)^!#|!#$");

  private final Set<Target> found = EnumSet.noneOf(Target.class);

  private Signs() {}

  /**
   * Several signs may agree, as an R6RS library in a file for Chez does.
   *
   * @param file the file as the R7RS grammar reads it
   */
  static Set<Target> in(Path path, SyntaxTree file) {
    Signs signs = new Signs();
    signs.header(file.text());
    file.data().forEach(signs::topLevel);
    file.data().forEach(signs::anywhere);
    if (path.toString().toLowerCase(Locale.ROOT).endsWith(".ss")) {
      signs.found.add(Target.of(signs.found) == Target.UNKNOWN ? Target.CHEZ : Target.R6RS);
    }
    return signs.found;
  }

  private void header(String text) {
    if (text.startsWith("#!")) {
      String line = text.substring(0, Lines.end(text, 0));
      FIRST_LINES.forEach((target, words) -> add(words.matcher(line).find() ? target : null));
    }
    int opener = text.startsWith("#!") ? 0 : text.indexOf("\n#!");
    if (opener >= 0 && text.contains("!#") && GUILE_COMMENT_END.matcher(text).find(opener)) {
      add(Target.GUILE);
    }
  }

  private void topLevel(Node form) {
    switch (form.head()) {
      case "define-module" -> {
        if (form.size() > 1 && form.child(1).isList()) {
          add(Target.GUILE);
          add(form.child(1).head().equals("lily") ? Target.LILYPOND : null);
        }
      }
      case "use-modules" -> {
        add(Target.GUILE);
        add(
            form.from(1).stream().anyMatch(it -> it.head().equals("lily"))
                ? Target.LILYPOND
                : null);
      }

      case "import" -> form.from(1).forEach(this::imported);
      case "library", "define-library", "module" -> {
        form.from(1).stream().filter(it -> it.head().equals("import")).forEach(this::topLevel);
        boolean portable = form.head().equals("define-library") && !found.contains(Target.R6RS);
        add(portable ? Target.R7RS : null);
        add(Modules.isChickenModule(form) ? Target.CHICKEN : null);
      }
      default -> addListed("form-sign", form.head());
    }
  }

  private void imported(Node set) {
    if (set.isAtom()) {
      add(set.text().matches("chicken(\\..*)?|srfi-\\d+") ? Target.CHICKEN : null);
    } else if (SCHEME.has("standard-import-sets", set.head()) && set.size() > 1) {
      imported(set.child(1));
    } else if (set.size() > 1 || !set.head().equals("scheme")) {
      addListed("library-sign", set.head());
    }
  }

  private void anywhere(Node node) {
    String head = node.head();
    if (node.isAtom()) {
      add(ofAtom(node.text()));
    } else if (!head.equals("cond-expand")) {
      addListed("call-sign", head);
      node.children().forEach(this::anywhere);
    }
  }

  private static @Nullable Target ofAtom(String atom) {
    if (atom.length() < 2 || atom.charAt(0) != '#') {
      return null;
    }
    return switch (atom.charAt(1)) {
      case '<' -> atom.startsWith("#<<") || atom.startsWith("#<#") ? Target.CHICKEN : null;
      case '>' -> Target.CHICKEN;
      case '#' -> atom.startsWith("##sys#") || atom.startsWith("##core#") ? Target.CHICKEN : null;
      case '}' -> Target.LILYPOND;
      case '{' -> atom.endsWith("}#") ? Target.GUILE : null;
      case '2', '3' -> atom.startsWith("%", 2) ? Target.CHEZ : null;
      default -> null;
    };
  }

  private void add(@Nullable Target sign) {
    if (sign != null) {
      found.add(sign);
    }
  }

  private void addListed(String signs, String word) {
    SCHEME.constant(signs, word, Target.class).ifPresent(found::add);
  }
}
