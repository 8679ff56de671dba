package dev.refrain.dialect.file;

import dev.refrain.syntax.Node;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The shape of a form, such as {@code (fn NAME [PARAMETER ...] BODY)}. Code is both recognised by
 * it and written through it.
 *
 * @param key the kind of form that it is the shape of
 * @param line where it is declared
 */
public record Stencil(Key key, Line line, Item root) {
  /** A part of a shape. */
  public sealed interface Item {}

  /** A word that stands for itself. */
  public record Literal(String text) implements Item {}

  /** A placeholder, with what is written in the same atom, like the colon of {@code :PARAMETER}. */
  public record Hole(Placeholder kind, String prefix, String suffix) implements Item {
    boolean fits(Node node) {
      String text = node.text();
      if (!kind.takesAtom()) {
        return kind == Placeholder.DOC
            ? node.isString()
            : kind != Placeholder.FILE || node.isLeaf();
      }
      return node.isAtom()
          && text.length() > prefix.length() + suffix.length()
          && text.startsWith(prefix)
          && text.endsWith(suffix);
    }

    /** An atom that fits, without the prefix and the suffix. */
    public String stem(Node atom) {
      return atom.text().substring(prefix.length(), atom.text().length() - suffix.length());
    }
  }

  public record Bracket(String opener, List<Item> items) implements Item {}

  /**
   * Items that stand any number of times, or at most once.
   *
   * @param breaks whether new code starts a line between two repetitions
   */
  public record Repeat(List<Item> items, boolean optional, boolean breaks) implements Item {}

  /** Where new code starts a line. */
  public record Break() implements Item {}

  /** The word after the opening bracket; empty if a placeholder stands there. */
  public String keyword() {
    return root instanceof Bracket list && list.items.get(0) instanceof Literal word
        ? word.text
        : "";
  }

  /** Every item, each before those inside it. */
  public static List<Item> flat(List<Item> items) {
    List<Item> all = new ArrayList<>();
    for (Item item : items) {
      all.add(item);
      if (item instanceof Bracket bracket) {
        all.addAll(flat(bracket.items));
      } else if (item instanceof Repeat repeat) {
        all.addAll(flat(repeat.items));
      }
    }
    return all;
  }

  public <T extends Item> List<T> all(Class<T> type) {
    return flat(List.of(root)).stream().filter(type::isInstance).map(type::cast).toList();
  }

  public static boolean has(List<Item> items, Placeholder kind) {
    return flat(items).stream().anyMatch(item -> item instanceof Hole hole && hole.kind == kind);
  }

  public boolean has(Placeholder kind) {
    return has(List.of(root), kind);
  }

  /** Whether a placeholder may stand for more than one thing. */
  public boolean repeats(Placeholder kind) {
    return all(Repeat.class).stream().anyMatch(it -> !it.optional && has(it.items, kind));
  }

  /** How many operands stand before the body; negative if there is none. */
  public int operandsBeforeBody() {
    List<Item> items = root instanceof Bracket list ? list.items : List.of();
    int before = -1;
    for (Item item : items) {
      if (has(List.of(item), Placeholder.BODY)) {
        return before;
      }
      before += item instanceof Break || item instanceof Repeat ? 0 : 1;
    }
    return -1;
  }

  /** How a node has this shape; null if it does not. */
  public @Nullable Fit fit(Node node) {
    return StencilMatcher.fit(this, node);
  }

  /**
   * How the children of a list fit, but for the first, which may be another name for the keyword.
   */
  public @Nullable Fit fitOperands(List<Node> children) {
    return StencilMatcher.fitOperands(this, children);
  }

  /** As a message shows it. */
  @Override
  public String toString() {
    return String.join(" ", line.texts()).replace(" \\n", "");
  }
}
