package dev.refrain.dialect.clojure.forms;

import dev.refrain.dialect.clojure.source.Words;
import dev.refrain.dialect.forms.Part;
import dev.refrain.dialect.forms.Piece;
import dev.refrain.dialect.forms.Reading;
import dev.refrain.syntax.Node;
import dev.refrain.term.Slot;
import dev.refrain.term.Symbol;
import java.util.List;
import java.util.Map;

/** The words of the patterns under {@code [forms]} that are this language's own. */
public final class ClojureTable {
  public static final Map<String, Piece> PIECES =
      Map.ofEntries(
          Map.entry("statements", statements(Slot.FIXED)),
          Map.entry("block", statements(Slot.CLOSED)),
          Map.entry("attempt", ClojureTable::attempt),
          Map.entry("named", Piece.one(ClojureTable::named)),
          Map.entry("map", Piece.one((node, to) -> Words.isMap(node))),
          Map.entry("conditional", Piece.one((node, to) -> Words.isConditional(node))),
          Map.entry("quoted-text", Piece.one((node, to) -> node.text().startsWith("\""))),
          Map.entry("parameters", Piece.one(Bindings::parameters)),
          Map.entry("plain-parameter", Piece.one(Bindings::plainParameter)),
          Map.entry(
              "plain-binding",
              (nodes, at, to) ->
                  nodes.get(at).isAtom() ? Bindings.pair(nodes, at, to, true) : Piece.MISFIT),
          Map.entry("binding", (nodes, at, to) -> Bindings.pair(nodes, at, to, true)),
          Map.entry("element", (nodes, at, to) -> Bindings.pair(nodes, at, to, false)),
          Map.entry("caught", Bindings::caught),
          Map.entry("pattern", Piece.one(Bindings::pattern)),
          Map.entry("annotated", Piece.one(Bindings::annotated)),
          Map.entry("this", Piece.one(ClojureTable::overridden)),
          Map.entry(
              "calls-super",
              Piece.one(
                  (node, to) ->
                      node.any(it -> Words.unqualified(it.head()).equals("proxy-super")))),
          Map.entry("matcher", Piece.one(ClojureTable::matcher)),
          Map.entry("fields", Piece.one(Bindings::fields)),
          Map.entry("method", Piece.one(ClojureTable::isMethod)),
          Map.entry("typed", ClojureTable::typed),
          Map.entry("function-name", ClojureTable::functionName),
          Map.entry(
              "callee",
              Piece.one(
                  (node, to) ->
                      Steps.isCallee(node, to)
                          && to.operand(Part.Kind.EXPRESSION, node, Slot.GUARDED))),
          Map.entry("step", Piece.one((node, to) -> Steps.read(node, to, true))),
          Map.entry("last-step", Piece.one((node, to) -> Steps.read(node, to, false))));

  private ClojureTable() {}

  static boolean mention(Node node, Reading to) {
    return to.operand(Part.Kind.MENTIONED, node, Slot.CLOSED);
  }

  /** A statement may be missing on some platform, unless that makes another the last. */
  private static Piece statements(Slot slot) {
    return (nodes, at, to) -> {
      boolean fits =
          at == nodes.size() - 1
              || (at < nodes.size() && !Notation.isPartial(nodes.get(nodes.size() - 1)));
      return fits && to.operand(Part.Kind.SEQUENCE, nodes.subList(at, nodes.size()), slot)
          ? nodes.size()
          : Piece.MISFIT;
    };
  }

  /** The statements of a {@code try}. A conditional among them may be a handler. */
  private static int attempt(List<Node> nodes, int at, Reading to) {
    int end = at;
    while (end < nodes.size() && !isHandler(nodes.get(end))) {
      end++;
    }
    return statements(Slot.FIXED).read(nodes.subList(0, end), at, to);
  }

  private static boolean isHandler(Node node) {
    return Words.onAnyPlatform(List.of(node)).stream()
        .anyMatch(it -> it.head().equals("catch") || it.head().equals("finally"));
  }

  private static boolean named(Node node, Reading to) {
    return Bindings.underMetadata(node, to, name -> to.bind(name, Part.Binding.DEFINED));
  }

  /** One that uses a mutable field is only text. */
  private static boolean isMethod(Node node, Reading to) {
    LocalTypes locals = ClojureSemantics.of(to).binders();
    return !node.head().isEmpty() && !node.any(it -> locals.isMutable(it.text()));
  }

  /** The name of a proxy's method, which also binds {@code this} with the proxy's own class. */
  private static boolean overridden(Node name, Reading to) {
    Node self = name.implying("this");
    ClojureSemantics.of(to).binders().hide(self);
    return name.isAtom() && to.bind(self, Part.Binding.SPELLED) && to.word(name);
  }

  /** The word by which matcher-combinators extends {@code is}. */
  private static boolean matcher(Node head, Reading to) {
    if (!head.isAtom("match?") || !to.isUnclaimed(head)) {
      return false;
    }
    Symbol symbol = to.names().meaning(head.text()).symbol();
    return (symbol.isHomeless() || symbol.home().startsWith("matcher-combinators."))
        && to.word(head);
  }

  /** Reads nothing, and notes that an interface gives types to the parameters so far. */
  private static int typed(List<Node> nodes, int at, Reading to) {
    to.binders().forEach(ClojureSemantics.of(to).binders()::forget);
    return at;
  }

  /** Binds the name in an item of {@code letfn}, which is left for the next piece to read. */
  private static int functionName(List<Node> nodes, int at, Reading to) {
    return at < nodes.size()
            && !nodes.get(at).head().isEmpty()
            && to.bind(nodes.get(at).child(0), Part.Binding.DISTINCT)
        ? at
        : Piece.MISFIT;
  }
}
