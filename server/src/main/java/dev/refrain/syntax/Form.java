package dev.refrain.syntax;

import dev.refrain.text.Problem;
import dev.refrain.text.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One top-level piece of a file: a datum, a comment, or something unreadable. All its offsets count
 * from its own start. An edit keeps the forms it does not touch, so caches key on their identity.
 */
public final class Form {
  private final String text;

  /** How far the lexer looked to read this form. An edit beyond that cannot change it. */
  final int reach;

  private final @Nullable Node datum;
  private final List<Span> comments;
  private final List<Problem> problems;

  Form(String text, int reach, @Nullable Node datum, List<Span> comments, List<Problem> problems) {
    this.text = text;
    this.reach = reach;
    this.datum = datum;
    this.comments = List.copyOf(comments);
    this.problems = List.copyOf(problems);
  }

  public String text() {
    return text;
  }

  /** The datum, completed as well as can be if there are problems; null if there is none. */
  public @Nullable Node datum() {
    return datum;
  }

  /** The comments, in order. A commented-out datum is one comment. */
  public List<Span> comments() {
    return comments;
  }

  public List<Problem> problems() {
    return problems;
  }
}
