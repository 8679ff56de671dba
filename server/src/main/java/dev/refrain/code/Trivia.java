package dev.refrain.code;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Edits the comments and the white space of some {@link Code}. */
public final class Trivia {
  /** Past these widths, branches and bindings read better on a line each. */
  private static final int WIDEST_CONDITIONAL = 50;

  private static final int WIDEST_BINDINGS = 30;

  private Trivia() {}

  /** In text order. */
  public static List<Token.Comment> comments(Code code) {
    return code.allTokens().stream()
        .filter(Token.Comment.class::isInstance)
        .map(Token.Comment.class::cast)
        .toList();
  }

  /** The code without some comments, nor the blanks and lines that they leave over. */
  public static Code without(Code code, Predicate<Token.Comment> unwanted) {
    return comments(code).isEmpty()
        ? code
        : code.withTokens(part -> without(part.tokens(), unwanted));
  }

  private static List<Token> without(List<Token> tokens, Predicate<Token.Comment> unwanted) {
    List<Token> kept = new ArrayList<>();
    for (int i = 0; i < tokens.size(); i++) {
      if (!(tokens.get(i) instanceof Token.Comment comment && unwanted.test(comment))) {
        kept.add(tokens.get(i));
        continue;
      }
      List<Token> before = new ArrayList<>();
      while (!kept.isEmpty() && kept.get(kept.size() - 1).isBlank()) {
        before.add(0, kept.remove(kept.size() - 1));
      }
      List<Token> after = tokens.stream().skip(i + 1L).takeWhile(Token::isBlank).toList();
      i += after.size();
      Token previous = kept.isEmpty() ? null : kept.get(kept.size() - 1);
      boolean opens = previous instanceof Token.Open || previous instanceof Token.Enter;
      boolean closes = i + 1 < tokens.size() && tokens.get(i + 1) instanceof Token.Close;
      if (!opens && !closes) {
        kept.addAll(hasBreak(before) || after.isEmpty() ? before : after);
      }
    }
    return kept;
  }

  /** If the code is all on one line, and wider than this, lets the printer lay it out anew. */
  public static Code fitting(Code code, int width) {
    List<Token> all = code.allTokens();
    int columns = all.stream().mapToInt(it -> it.isBlank() ? 1 : it.text().length()).sum();
    return hasBreak(all) || columns <= width ? code : code.withTokens(Trivia::softened);
  }

  private static List<Token> softened(Code part) {
    Token soft =
        switch (part.op().role()) {
          case IF, CONDITIONAL -> new Token.Soft(WIDEST_CONDITIONAL);
          case LET, LET_IN_ORDER, BINDING -> new Token.Soft(WIDEST_BINDINGS);
          default -> new Token.Soft();
        };
    return part.tokens().stream()
        .map(it -> it.isBlank() && it.text().isBlank() ? soft : it)
        .toList();
  }

  private static boolean hasBreak(List<Token> tokens) {
    return tokens.stream().anyMatch(Token.Break.class::isInstance);
  }
}
