package dev.refrain.dialect.clojure.forms;

import dev.refrain.dialect.clojure.source.Words;
import dev.refrain.dialect.forms.Part;
import dev.refrain.dialect.forms.Piece;
import dev.refrain.dialect.forms.Reading;
import dev.refrain.syntax.Node;
import dev.refrain.term.Slot;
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
          Map.entry("documentation", ClojureTable::documentation),
          Map.entry("attributes", Piece.one((node, to) -> Words.isMap(node) && mention(node, to))),
          Map.entry("conditions", ClojureTable::conditions),
          Map.entry(
              "unconditional", (nodes, at, to) -> hasConditions(nodes, at) ? Piece.MISFIT : at),
          Map.entry(
              "constant",
              Piece.one(
                  (node, to) ->
                      !Words.isConditional(node)
                          && to.operand(Part.Kind.DATUM, node, Slot.CLOSED))),
          Map.entry("parameters", Piece.one(Bindings::parameters)),
          Map.entry("plain-parameter", Piece.one(Bindings::plainParameter)),
          Map.entry(
              "plain-binding",
              (nodes, at, to) ->
                  nodes.get(at).isAtom() ? Bindings.pair(nodes, at, to, true) : Piece.MISFIT),
          Map.entry("binding", (nodes, at, to) -> Bindings.pair(nodes, at, to, true)),
          Map.entry("element", (nodes, at, to) -> Bindings.pair(nodes, at, to, false)),
          Map.entry("caught", Bindings::caught),
          Map.entry("fields", Piece.one(Bindings::fields)),
          Map.entry("member", Piece.one(ClojureTable::member)),
          Map.entry("local-function", Piece.one(ClojureTable::localFunction)),
          Map.entry(
              "callee",
              Piece.one(
                  (node, to) ->
                      Steps.isCallee(node, to)
                          && to.operand(Part.Kind.EXPRESSION, node, Slot.GUARDED))),
          Map.entry("step", Piece.one((node, to) -> Steps.read(node, to, true))),
          Map.entry("last-step", Piece.one((node, to) -> Steps.read(node, to, false))));

  private static final Slot LATER = Slot.FIXED.at(Slot.Timing.DELAYED);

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

  private static int documentation(List<Node> nodes, int at, Reading to) {
    return at + 1 < nodes.size()
            && nodes.get(at).text().startsWith("\"")
            && to.operand(Part.Kind.DATUM, nodes.get(at), Slot.CLOSED)
        ? at + 1
        : Piece.MISFIT;
  }

  private static boolean hasConditions(List<Node> nodes, int at) {
    return at + 1 < nodes.size() && Words.isMap(nodes.get(at));
  }

  private static int conditions(List<Node> nodes, int at, Reading to) {
    return hasConditions(nodes, at) && to.operand(Part.Kind.SHOWN, nodes.get(at), Slot.FIXED)
        ? at + 1
        : Piece.MISFIT;
  }

  /** A protocol, a class, an option or a method. One that has a mutable field is only text. */
  private static boolean member(Node node, Reading to) {
    LocalTypes binders = ClojureSemantics.of(to).binders();
    if (node.head().isEmpty() || node.any(it -> binders.isMutable(it.text()))) {
      return mention(node, to);
    }
    Reading method = to.clause();
    boolean fits =
        method.enter(
            node, (nodes, at, in) -> in.word(nodes.get(0)) ? arities(nodes, 1, in) : Piece.MISFIT);
    // The interface gives types to the parameters.
    method.binders().forEach(binders::forget);
    for (Part part : method.parts()) {
      if (part instanceof Part.Clause arity) {
        arity.reading().binders().forEach(binders::forget);
      }
    }
    return fits && to.add(new Part.Clause(node, method, Slot.FIXED.binding(to.binders().size())));
  }

  /** The name is bound for the whole {@code letfn}, though it stands inside its function. */
  private static boolean localFunction(Node node, Reading to) {
    Reading function = to.clause();
    return !node.head().isEmpty()
        && to.bind(node.child(0), Part.Binding.DISTINCT)
        && function.enter(node, (nodes, at, in) -> arities(nodes, 1, in))
        && to.add(new Part.Clause(node, function, Slot.FIXED.binding(Reading.ALL)));
  }

  private static int arities(List<Node> nodes, int at, Reading to) {
    if (at < nodes.size() && !nodes.get(at).isList()) {
      return arity(nodes, at, to);
    }
    return Piece.each(
            (node, outer) -> {
              Reading inner = outer.clause();
              return node.isList()
                  && inner.enter(node, ClojureTable::arity)
                  && outer.add(new Part.Clause(node, inner, Slot.FIXED));
            })
        .read(nodes, at, to);
  }

  private static int arity(List<Node> nodes, int at, Reading to) {
    if (at == nodes.size()
        || !Bindings.parameters(nodes.get(at), to)
        || hasConditions(nodes, at + 1)) {
      return Piece.MISFIT;
    }
    return at + 1 == nodes.size() ? nodes.size() : statements(LATER).read(nodes, at + 1, to);
  }
}
