package dev.refrain.dialect.scheme;

import dev.refrain.syntax.Form;
import dev.refrain.syntax.Lexicon;
import dev.refrain.syntax.Node;
import dev.refrain.syntax.PlacedForm;
import dev.refrain.syntax.SyntaxTree;
import dev.refrain.text.Lines;
import dev.refrain.text.Span;
import java.util.Set;

/**
 * Knows the text that every reader cuts into the same tokens. Nearly all forms are such, so they
 * are read once however many readers there may be.
 */
final class Portable {
  private static final String DELIMITERS = " \t\n\r\f()[]\";";
  private static final Set<String> OPENERS =
      Set.of("(", "[", "#(", "'", "`", ",", ",@", "#'", "#`", "#,", "#,@");

  private Portable() {}

  /** A file as another reader reads it. */
  static SyntaxTree readAs(SyntaxTree file, Lexicon other) {
    return file.readAs(other, placed -> isPortable(file, placed));
  }

  static boolean isPortable(SyntaxTree file, PlacedForm placed) {
    Form form = placed.form();
    if (!form.problems().isEmpty() || hasOddBlank(form.text())) {
      return false;
    }
    for (Span comment : form.comments()) {
      if (!isPortableComment(file.text(), comment.shift(placed.offset()))) {
        return false;
      }
    }
    Node datum = form.datum();
    return datum == null || isPortable(datum, file.text(), placed.offset());
  }

  /** Whether a text has a character that is white space to some readers only. */
  static boolean hasOddBlank(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' ? DELIMITERS.indexOf(c) < 0 : c > '~' && Character.isSpaceChar(c)) {
        return true;
      }
    }
    return false;
  }

  /** To some readers, a carriage return alone ends no line. */
  private static boolean isPortableComment(String text, Span comment) {
    int end = comment.end();
    return text.charAt(comment.start()) == ';'
        && Lines.end(text, comment.start()) == end
        && (end == text.length() || text.charAt(end) == '\n' || text.startsWith("\r\n", end));
  }

  private static boolean isPortable(Node node, String text, int offset) {
    if (node.isAtom()) {
      int end = offset + node.end();
      return isPlain(node.text())
          && (end == text.length()
              || (DELIMITERS.indexOf(text.charAt(end)) >= 0
                  && !(text.charAt(end) == '"' && node.isAtom("_"))));
    }
    if (node.isLeaf()) {
      return node.text().charAt(0) == '"';
    }
    for (Node child : node.children()) {
      if (!isPortable(child, text, offset)) {
        return false;
      }
    }
    return OPENERS.contains(node.text());
  }

  private static boolean isPlain(String atom) {
    if (atom.charAt(0) != '#') {
      return isWord(atom, 0);
    }
    char mark = atom.length() > 1 ? atom.charAt(1) : ' ';
    return switch (mark) {
      case 't', 'f' -> atom.length() == 2;
      case '\\' -> atom.length() == 3 || (atom.length() > 3 && isWord(atom, 2));
      case ':', 'x', 'b', 'o' -> atom.length() > 2 && isWord(atom, 2);
      default -> false;
    };
  }

  private static boolean isWord(String atom, int from) {
    for (int i = from; i < atom.length(); i++) {
      switch (atom.charAt(i)) {
        case '|', '\\', '#', '{', '}', '\'', '`', ',', '(', ')', '[', ']', '"', ';' -> {
          return false;
        }
        default -> {
          if (atom.charAt(i) <= ' ') {
            return false;
          }
        }
      }
    }
    return true;
  }
}
