package dev.refrain.syntax;

import dev.refrain.syntax.Grammar.Role;
import dev.refrain.text.Span;
import java.util.List;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/**
 * Finds one top-level form at a time, for the grammar to parse. A list that is never closed is
 * taken to end before the next bracket in the first column, so the forms after it still read.
 */
final class FormReader {
  static final String STRAY_BRACKET = "this bracket closes nothing";

  private final String text;
  private final Grammar grammar;
  private final FormTokens tokens;
  private final TreeBuilder builder;

  FormReader(String text, Lexicon lexicon) {
    this.text = text;
    grammar = Grammar.named(lexicon.grammar());
    tokens = new FormTokens(text, lexicon);
    builder = new TreeBuilder(text, lexicon, tokens);
  }

  /** Where the first form at or after an offset starts; the end of the text if there is none. */
  int nextStart(int offset) {
    return tokens.peek(offset).getStartIndex();
  }

  /** Reads the form that starts exactly at an offset. */
  Form read(int start) {
    Token first = tokens.peek(start);
    Role role = grammar.role(first.getType());
    if (role == Role.END) {
      String rest = text.substring(start);
      return new Form(
          rest, rest.length() + 1, null, List.of(new Span(0, rest.length())), List.of());
    }
    Node datum = null;
    if (role == Role.CLOSE || tokens.isComment(first)) {
      tokens.begin(start, /* stopsAtMargin= */ false);
      tokens.nextWritten();
      if (role == Role.CLOSE) {
        tokens.problem(0, STRAY_BRACKET);
      }
    } else {
      datum = parse(start);
    }
    String written = text.substring(start, start + tokens.end());
    return new Form(written, tokens.reach(), datum, tokens.comments, tokens.problems);
  }

  private @Nullable Node parse(int start) {
    try {
      if (!tokens.isNeverClosed(start)) {
        tokens.begin(start, /* stopsAtMargin= */ false);
        Node datum = builder.build();
        if (!tokens.ranOut()) {
          return datum;
        }
      }
      tokens.begin(start, /* stopsAtMargin= */ true);
      return builder.build();
    } catch (TreeBuilder.TooDeep tooDeep) {
      skipRest();
      return null;
    }
  }

  /** Passes the rest of a form that is too deep to parse, which may be a chain of prefixes. */
  private void skipRest() {
    Token token;
    do {
      token = tokens.next();
    } while (!tokens.ranOut()
        && (tokens.isInBrackets() || grammar.role(token.getType()) == Role.OTHER));
  }
}
