package dev.refrain.dialect.clojure.forms;

import static dev.refrain.dialect.file.WordTables.CLOJURE;

import dev.refrain.dialect.clojure.source.Words;
import dev.refrain.dialect.forms.Part;
import dev.refrain.dialect.forms.Piece;
import dev.refrain.dialect.forms.Reading;
import dev.refrain.syntax.Node;
import dev.refrain.term.Effect;
import dev.refrain.term.Slot;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Reads parameters and bindings, with their hints and their destructuring. */
final class Bindings {
  private static final Pattern KEYS = Pattern.compile("::?(.*/)?(keys|strs|syms)");

  private final Reading to;
  private final LocalTypes binders;

  /** How many binders come before the pattern. Only those are seen by its defaults. */
  private final int outer;

  private final Set<String> own = new HashSet<>();

  /** The names that {@code :or} spells, which are keys too. */
  private final Set<String> defaulted = new HashSet<>();

  private final List<Node> expressions = new ArrayList<>();
  private boolean destructures;
  private boolean schemas;

  private Bindings(Reading to) {
    this.to = to;
    binders = ClojureSemantics.of(to).binders();
    outer = to.binders().size();
  }

  /** Reads a datum's metadata as text, and what is under it with a reader. */
  static boolean underMetadata(Node node, Reading to, Predicate<Node> reader) {
    if (!Words.hasMetadata(node)) {
      return reader.test(node);
    }
    Node metadata = node.child(0);
    return to.add(new Part.Open(node))
        && (metadata.isLeaf() ? to.word(metadata) : ClojureTable.mention(metadata, to))
        && underMetadata(node.child(1), to, reader)
        && to.add(new Part.Close(node));
  }

  static boolean parameters(Node node, Reading to) {
    Bindings bindings = new Bindings(to);
    return underMetadata(node, to, it -> Words.isVector(it) && bindings.sequence(it))
        && bindings.isUnambiguous();
  }

  /** Parameters with schemas. A schema may be a class, which is then a hint too. */
  static boolean annotated(Node node, Reading to) {
    Bindings bindings = new Bindings(to);
    bindings.schemas = true;
    return Words.isVector(node) && bindings.sequence(node) && bindings.isUnambiguous();
  }

  static boolean pattern(Node node, Reading to) {
    Bindings bindings = new Bindings(to);
    return bindings.pattern(node, true) && bindings.isUnambiguous();
  }

  /** A name that takes its argument as it is. A primitive hint would convert it. */
  static boolean plainParameter(Node node, Reading to) {
    return Words.isName(Words.bare(node))
        && Words.metadata(node).stream()
            .allMatch(it -> it.isLeaf() && !Types.isPrimitive(it.text()))
        && new Bindings(to).pattern(node, true);
  }

  /** A pattern and its value; or, unless it is whole, the collection whose elements it takes. */
  static int pair(List<Node> nodes, int at, Reading to, boolean whole) {
    if (at + 1 >= nodes.size() || Notation.isPartial(nodes.get(at + 1))) {
      return Piece.MISFIT;
    }
    Bindings bindings = new Bindings(to);
    Node value = nodes.get(at + 1);
    boolean first = to.parts().stream().noneMatch(Part.Operand.class::isInstance);
    if (!bindings.pattern(nodes.get(at), !whole) || !bindings.isUnambiguous()) {
      return Piece.MISFIT;
    }
    if (bindings.destructures) {
      to.does(Effect.WRITES);
    }
    if (whole) {
      bindings.binders.infer(Words.bare(nodes.get(at)), value);
    }
    Slot slot = (first ? Slot.STRICT : Slot.GUARDED).binding(bindings.outer);
    to.add(new Part.Operand(Part.Kind.EXPRESSION, List.of(value), slot));
    return at + 2;
  }

  /** The class and the name of a {@code catch}. */
  static int caught(List<Node> nodes, int at, Reading to) {
    if (at + 1 >= nodes.size()) {
      return Piece.MISFIT;
    }
    Node type = nodes.get(at);
    Bindings bindings = new Bindings(to);
    bindings.binders.hint(nodes.get(at + 1), type);
    // In ClojureScript, the class is any variable.
    boolean evaluated = Words.isName(type) && ClojureSemantics.of(to).file().runsInJavaScript();
    return (evaluated
                ? to.operand(Part.Kind.EXPRESSION, type, Slot.FIXED)
                : type.isAtom() ? to.word(type) : ClojureTable.mention(type, to))
            && bindings.name(nodes.get(at + 1), Part.Binding.HIDING)
        ? at + 2
        : Piece.MISFIT;
  }

  static boolean fields(Node node, Reading to) {
    Bindings bindings = new Bindings(to);
    for (Node field : node.children()) {
      if (field.any(it -> CLOJURE.has("mutable", it.text()))) {
        bindings.binders.makeMutable(Words.bare(field).text());
      }
    }
    return Words.isVector(node)
        && to.enter(node, Piece.each((field, in) -> bindings.name(field, Part.Binding.SPELLED)));
  }

  /** A map binds in an order of its own, so a default must not depend on that. */
  private boolean isUnambiguous() {
    return expressions.stream().noneMatch(code -> code.any(it -> own.contains(it.text())));
  }

  private boolean pattern(Node node, boolean untyped) {
    Node bare = Words.bare(node);
    if (bare.isAtom()) {
      if (untyped) {
        binders.leaveUntyped(bare);
      }
      return name(
          node, defaulted.contains(bare.text()) ? Part.Binding.SPELLED : Part.Binding.HIDING);
    }
    destructures = true;
    return underMetadata(
        node, to, it -> Words.isVector(it) ? sequence(it) : Words.isMap(it) && map(it));
  }

  private boolean name(Node node, Part.Binding binding) {
    Node bare = Words.bare(node);
    for (Node metadata : Words.metadata(node)) {
      if (!Words.isKeyword(metadata)) {
        binders.hint(bare, metadata);
      }
    }
    return (own.add(bare.text()) || bare.text().startsWith("_"))
        && underMetadata(node, to, it -> to.bind(it, binding));
  }

  private boolean sequence(Node vector) {
    return to.enter(
        vector,
        (nodes, start, in) -> {
          boolean marked = false;
          for (int i = 0; i < nodes.size(); i++) {
            Node item = nodes.get(i);
            if (schemas && item.isAtom(":-") && i > 0 && i + 1 < nodes.size()) {
              binders.forget(Words.bare(nodes.get(i - 1)));
              to.word(item);
              ClojureTable.mention(nodes.get(++i), to);
              continue;
            }
            boolean mark = item.isAtom("&") || item.isAtom(":as");
            if (!(mark ? to.word(item) : pattern(item, !marked))) {
              return Piece.MISFIT;
            }
            marked = mark;
          }
          return nodes.size();
        });
  }

  private boolean map(Node map) {
    Node defaults = Words.after(":or", map.children());
    for (int i = 0; defaults != null && i < defaults.size(); i += 2) {
      defaulted.add(defaults.child(i).text());
    }
    return pairs(map, this::entry);
  }

  private boolean pairs(Node map, BiPredicate<Node, Node> reader) {
    return Words.isMap(map)
        && to.enter(
            map,
            (nodes, start, in) -> {
              int at = 0;
              while (at + 1 < nodes.size() && reader.test(nodes.get(at), nodes.get(at + 1))) {
                at += 2;
              }
              return at;
            });
  }

  private boolean entry(Node left, Node right) {
    if (!Words.isKeyword(left)) {
      return pattern(left, true) && expression(right);
    }
    to.word(left);
    if (left.isAtom(":or")) {
      return pairs(right, (name, value) -> to.word(name) && expression(value));
    }
    return left.isAtom(":as")
        ? pattern(right, false)
        : KEYS.matcher(left.text()).matches()
            && Words.isVector(right)
            && to.enter(right, Piece.each((key, in) -> key(key)));
  }

  /** In {@code :keys}, {@code a/b} and {@code :b} bind {@code b} as well. */
  private boolean key(Node node) {
    Node bare = Words.bare(node);
    String name = Words.unqualified(bare.text().replaceFirst("^:+", ""));
    binders.leaveUntyped(bare);
    return name.equals(bare.text())
        ? name(node, Part.Binding.SPELLED)
        : to.word(node) && name(node.implying(name), Part.Binding.SPELLED);
  }

  /** A key or a default. That of a parameter runs only when its function is called. */
  private boolean expression(Node node) {
    expressions.add(node);
    return !Words.isConditional(node)
        && to.add(
            new Part.Operand(
                Part.Kind.EXPRESSION,
                List.of(node),
                Slot.FIXED.at(Slot.Timing.DELAYED).binding(outer)));
  }
}
