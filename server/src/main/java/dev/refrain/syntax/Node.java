package dev.refrain.syntax;

import dev.refrain.text.Span;
import java.util.List;
import java.util.function.Consumer;

/**
 * A datum as written. Its offsets count from the start of its {@link Form}, so an edit elsewhere in
 * the file leaves it valid.
 */
public final class Node {
  /** The kinds of datum. What an atom means (name, number, character) is up to the language. */
  public enum Kind {
    ATOM,
    STRING,
    LIST,
    /** A list with a marked opening, such as {@code #(}. */
    VECTOR,
    /** A quotation mark or the like, and the one datum it applies to. */
    PREFIXED
  }

  private final Kind kind;
  private final String text;
  private final int start;
  private final int end;
  private final List<Node> children;

  Node(Kind kind, String text, int start, int end, List<Node> children) {
    this.kind = kind;
    this.text = text;
    this.start = start;
    this.end = end;
    this.children = children;
  }

  public Kind kind() {
    return kind;
  }

  /** The spelling of an atom or a string; the opening token of anything else. */
  public String text() {
    return text;
  }

  public int start() {
    return start;
  }

  public int end() {
    return end;
  }

  public Span span() {
    return new Span(start, end);
  }

  public List<Node> children() {
    return children;
  }

  public Node child(int index) {
    return children.get(index);
  }

  public int size() {
    return children.size();
  }

  /** The children from an index on. */
  public List<Node> from(int index) {
    return children.subList(index, children.size());
  }

  public boolean isList() {
    return kind == Kind.LIST;
  }

  public boolean isAtom() {
    return kind == Kind.ATOM;
  }

  public boolean isAtom(String spelling) {
    return kind == Kind.ATOM && text.equals(spelling);
  }

  /** Whether this is an atom or a string. */
  public boolean isLeaf() {
    return kind == Kind.ATOM || kind == Kind.STRING;
  }

  /** The atom that starts this list; otherwise empty. */
  public String head() {
    return isList() && !children.isEmpty() && child(0).isAtom() ? child(0).text : "";
  }

  /**
   * The number of atoms and strings. A prefix counts as its word; a leading {@code define} does
   * not.
   */
  public int atoms() {
    return count() - (head().equals("define") ? 1 : 0);
  }

  private int count() {
    int atoms = isLeaf() || kind == Kind.PREFIXED ? 1 : 0;
    for (Node child : children) {
      atoms += child.count();
    }
    return atoms;
  }

  /** Visits this node and all below it, in text order. */
  public void forEach(Consumer<Node> visitor) {
    visitor.accept(this);
    for (Node child : children) {
      child.forEach(visitor);
    }
  }

  /** The datum on one line, without comments. */
  public String flat() {
    StringBuilder out = new StringBuilder();
    appendFlat(out);
    return out.toString();
  }

  /** The token that ends this datum; empty unless it is bracketed. */
  public String closer() {
    return kind == Kind.LIST || kind == Kind.VECTOR ? closerOf(text) : "";
  }

  static String closerOf(String opener) {
    return opener.endsWith("[") ? "]" : ")";
  }

  private void appendFlat(StringBuilder out) {
    out.append(text);
    for (int i = 0; i < children.size(); i++) {
      // A comma before "@x" would otherwise read back as one token.
      boolean apart = i > 0 || (text.endsWith(",") && child(0).text.startsWith("@"));
      child(i).appendFlat(out.append(apart ? " " : ""));
    }
    out.append(closer());
  }

  @Override
  public String toString() {
    return flat();
  }
}
