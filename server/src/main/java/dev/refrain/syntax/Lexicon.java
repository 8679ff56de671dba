package dev.refrain.syntax;

import dev.refrain.text.Span;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/**
 * How a file reads. A dialect names its own, so a new language changes nothing in this package.
 *
 * @param grammar the name of a grammar that imports {@code Data.g4}, such as {@code Clojure}
 * @param markers the tokens, if they are declared and are not the grammar's own
 * @param review finds the forms that this grammar may misread
 */
public record Lexicon(String grammar, @Nullable Markers markers, Review review) {
  public Lexicon(String grammar, Review review) {
    this(grammar, null, review);
  }

  public static Lexicon of(Markers markers, Review review) {
    return new Lexicon("Declared", markers, review);
  }

  /** A grammar whose reading is beyond doubt. */
  public static Lexicon of(String grammar) {
    return new Lexicon(grammar, Review.NONE);
  }

  /** Whether two pieces of code need a blank between them to stay the tokens that they are. */
  public boolean runTogether(String left, String right) {
    List<Span> apart = tokens(left);
    tokens(right).forEach(token -> apart.add(token.shift(left.length())));
    return !apart.equals(tokens(left + right));
  }

  /** Whether a comment takes in whatever follows it on its line. */
  public boolean endsLine(String comment) {
    List<Span> tokens = tokens(comment + " x");
    return tokens.get(tokens.size() - 1).start() < comment.length();
  }

  /**
   * A comment without its markers and the blanks around its words. The markers of every Lisp are
   * semicolons, or a hash and one more character, which a block comment ends with in reverse.
   */
  public String commentText(String comment) {
    if (markers != null) {
      return markers.commentText(comment);
    }
    if (comment.length() < 2 || comment.charAt(0) != '#') {
      return comment.replaceFirst("^;+", "").strip();
    }
    boolean block = comment.length() >= 4 && comment.endsWith(comment.charAt(1) + "#");
    return comment.substring(2, comment.length() - (block ? 2 : 0)).strip();
  }

  /** A comment for a line of its own. */
  public String lineComment(String words) {
    String line = words.replaceAll("\\s", " ");
    return markers == null ? ";; " + line : markers.comment(line);
  }

  /** The token that closes an opening bracket, marked or not. */
  public static String closerOf(String opener) {
    return String.valueOf(closerOf(opener.charAt(opener.length() - 1)));
  }

  static char closerOf(char bracket) {
    return bracket == '[' ? ']' : bracket == '{' ? '}' : ')';
  }

  Lexer lexer(Utf16Stream input) {
    return markers == null ? Grammar.named(grammar).lexer(input) : new MarkerLexer(input, markers);
  }

  private List<Span> tokens(String text) {
    Lexer lexer = lexer(new Utf16Stream(text));
    List<Span> spans = new ArrayList<>();
    for (Token token : lexer.getAllTokens()) {
      spans.add(new Span(token.getStartIndex(), token.getStopIndex() + 1));
    }
    return spans;
  }
}
