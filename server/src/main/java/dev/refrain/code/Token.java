package dev.refrain.code;

import dev.refrain.syntax.Form;
import dev.refrain.syntax.Node;
import dev.refrain.text.Span;
import org.jspecify.annotations.Nullable;

/** A part of how an operator is written. */
public sealed interface Token {
  /** The span of a token that nobody has written yet. */
  Span NEW = Span.at(0);

  /** Where it was read. */
  default Span span() {
    return NEW;
  }

  /** How it is written, unless the printer knows better. */
  default String text() {
    return "";
  }

  default boolean isBlank() {
    return this instanceof Space || this instanceof Break || this instanceof Soft;
  }

  default boolean isLeaf() {
    return this instanceof Word || this instanceof Name;
  }

  /** An atom or a string that is no local. */
  record Word(String text, Span span, Kind kind) implements Token {
    /** What sort of word it is. */
    public enum Kind {
      ATOM,
      STRING,
      /** A name that new code relies on to have its standard meaning. */
      STANDARD,
      /** What the language cannot write. Its text is the reason. */
      MISSING,
      /** Text that could not be read. */
      UNREAD
    }
  }

  record Name(Variable variable, Span span) implements Token {
    @Override
    public String text() {
      return variable.name();
    }
  }

  /**
   * An opening bracket, or a prefix such as a quotation mark.
   *
   * @param column where it was read
   */
  record Open(String text, Span span, Node.Kind kind, int column) implements Token {}

  /**
   * Ends what an {@link Open} starts. That of a prefix has no text.
   *
   * @param opened the offset of what it ends
   */
  record Close(String text, Span span, int opened) implements Token {}

  /**
   * Two copies of one comment are equal, and no others.
   *
   * @param endsLine whether only a line break may follow it
   */
  record Comment(String text, Span span, Form form, boolean endsLine) implements Token {}

  /** White space that is written as it is. */
  record Space(String text, Span span) implements Token {}

  /**
   * A space in new code, which becomes a line break if its list does not fit on the line.
   *
   * @param widest past this width its list is broken even if it fits, once the list around it is
   */
  record Soft(int widest) implements Token {
    public Soft() {
      this(Integer.MAX_VALUE);
    }
  }

  /**
   * A line ending, and the indentation after it.
   *
   * @param list the one it was read in; in any other it is indented by the rule
   * @param offset how far right of its anchor the author indented the line
   */
  record Break(
      String ending, String indentation, Span span, @Nullable Open list, Anchor anchor, int offset)
      implements Token {
    public static final Break BY_RULE = new Break("", "", NEW, null, Anchor.RULE, 0);

    /** What a line moves along with. */
    public enum Anchor {
      /** It is indented as the style says. */
      RULE,
      BRACKET,
      FIRST_OPERAND,
      /** Nothing: it hangs to the left of its own bracket. */
      MARGIN
    }

    @Override
    public String text() {
      return ending + indentation;
    }
  }

  /** Stands for the tokens of one of the operator's children. */
  record Child(int index) implements Token {}

  /** What follows, up to its {@link Leave}, takes the place of a span. */
  record Enter(Span span) implements Token {}

  record Leave() implements Token {}
}
