package dev.refrain.syntax;

import dev.refrain.text.ArrayView;
import dev.refrain.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;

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
    /** Bracketed data that is no list: a vector, a map or a set, as its opening tells. */
    VECTOR,
    /** A quotation mark or the like, and the one or two data that it applies to. */
    PREFIXED
  }

  static final Node[] NONE = {};

  private static final Kind[] KINDS = Kind.values();

  /** An ordinal, which keeps a node to 32 bytes. */
  private final byte kind;

  /** Whether a prefix would run together with its operand, as a comma does with {@code @x}. */
  private final boolean apart;

  private final String text;
  private final int start;
  private final int end;
  private final Node[] children;

  @SuppressWarnings("EnumOrdinal") // It is only ever an index into KINDS.
  Node(Kind kind, String text, int start, int end, Node[] children, boolean apart) {
    this.kind = (byte) kind.ordinal();
    this.apart = apart;
    this.text = text;
    this.start = start;
    this.end = end;
    this.children = children;
  }

  public Kind kind() {
    return KINDS[kind];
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
    return ArrayView.of(children, 0);
  }

  public Node child(int index) {
    return children[index];
  }

  public int size() {
    return children.length;
  }

  /** The children from an index on. */
  public List<Node> from(int index) {
    return ArrayView.of(children, index);
  }

  public boolean isList() {
    return kind() == Kind.LIST;
  }

  public boolean isAtom() {
    return kind() == Kind.ATOM;
  }

  public boolean isAtom(String spelling) {
    return kind() == Kind.ATOM && text.equals(spelling);
  }

  public boolean isString() {
    return kind() == Kind.STRING;
  }

  /** Whether this is a datum behind the given mark, such as a quotation's. */
  public boolean isPrefix(String mark) {
    return kind() == Kind.PREFIXED && text.equals(mark);
  }

  /** Whether this is an atom or a string. */
  public boolean isLeaf() {
    return kind() == Kind.ATOM || kind() == Kind.STRING;
  }

  /** The atom that starts this list; otherwise empty. */
  public String head() {
    return isList() && children.length > 0 && children[0].isAtom() ? children[0].text : "";
  }

  /** The number of atoms and strings. A prefix counts as its word. */
  public int atoms() {
    int atoms = isLeaf() || kind() == Kind.PREFIXED ? 1 : 0;
    for (Node child : children) {
      atoms += child.atoms();
    }
    return atoms;
  }

  /** A node that stands in no text, as a macro's expansion has them: this with other children. */
  public Node withChildren(List<Node> others) {
    return new Node(kind(), text, start, end, others.toArray(new Node[others.size()]), apart);
  }

  /** Another such node: this with another spelling. */
  public Node withText(String spelling) {
    return new Node(kind(), spelling, start, end, children, apart);
  }

  /** A name that this node brings into being without spelling it. It takes no room. */
  public Node implying(String name) {
    return new Node(Kind.ATOM, name, start, start, NONE, false);
  }

  public boolean isImplied() {
    return start == end;
  }

  /** Visits this node and all below it, in text order. */
  public void forEach(Consumer<Node> visitor) {
    visitor.accept(this);
    for (Node child : children) {
      child.forEach(visitor);
    }
  }

  /** Whether this node, or any below it, passes a test. */
  public boolean any(Predicate<Node> test) {
    if (test.test(this)) {
      return true;
    }
    for (Node child : children) {
      if (child.any(test)) {
        return true;
      }
    }
    return false;
  }

  /** This node and those below it that pass a test, in text order. */
  public List<Node> all(Predicate<Node> test) {
    List<Node> found = new ArrayList<>();
    forEach(
        node -> {
          if (test.test(node)) {
            found.add(node);
          }
        });
    return found;
  }

  /** How often an atom is written in this node. */
  public int count(String atom) {
    int count = isAtom(atom) ? 1 : 0;
    for (Node child : children) {
      count += child.count(atom);
    }
    return count;
  }

  /** The datum on one line, without comments. */
  public String flat() {
    StringBuilder out = new StringBuilder();
    appendFlat(out);
    return out.toString();
  }

  /** The token that ends this datum; empty unless it is bracketed. */
  public String closer() {
    return kind() == Kind.LIST || kind() == Kind.VECTOR ? Lexicon.closerOf(text) : "";
  }

  private void appendFlat(StringBuilder out) {
    out.append(text);
    for (int i = 0; i < children.length; i++) {
      child(i).appendFlat(out.append(i > 0 || apart ? " " : ""));
    }
    out.append(closer());
  }

  @Override
  public String toString() {
    return flat();
  }
}
