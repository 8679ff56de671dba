package dev.refrain.dialect.lower;

import dev.refrain.dialect.Expr;
import dev.refrain.dialect.Obstacle;
import dev.refrain.dialect.Shape;
import dev.refrain.dialect.forms.Part;
import dev.refrain.dialect.forms.Reading;
import dev.refrain.syntax.Node;
import dev.refrain.term.Effect;
import dev.refrain.term.Op;
import dev.refrain.term.Slot;
import dev.refrain.term.Symbol;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Lowers a special form, part by part, from its reading. */
final class Forms {
  private final Lowerer lowerer;

  Forms(Lowerer lowerer) {
    this.lowerer = lowerer;
  }

  Expr form(Node node, Reading reading) {
    Shape shape = shape(reading, reading.parts());
    return reading.isCall()
        ? shape.call(node, reading.effect())
        : shape.form(node, reading.effect(), reading.role(), reading.keyword());
  }

  /** Some of the parts of a reading. The names that it defines are words here. */
  Shape shape(Reading reading, List<Part> parts) {
    lowerer.unsettled.addAll(reading.unsettled());
    reading.stepped().forEach(lowerer.found::step);
    for (Part part : parts) {
      if (part instanceof Part.Binder binder) {
        lowerer.names.scope().declare(binder.name(), binder.namespace());
      }
    }
    Shape shape = new Shape();
    shape.restOn(reading.guess());
    Map<String, String> suspects = new HashMap<>();
    for (Part part : parts) {
      if (part instanceof Part.Operand operand) {
        Supplier<Expr> child = () -> lowerer.names.suspecting(suspects, () -> operand(operand));
        child(shape, operand.slot(), reading.seenFrom(operand.slot()), child);
        if (operand.kind() == Part.Kind.FOREIGN) {
          operand.node().forEach(word -> suspects.put(word.text(), operand.node().flat()));
        }
      } else if (part instanceof Part.Fixed fixed) {
        shape.child(Slot.CLOSED, fixed.code());
      } else if (part instanceof Part.Key key) {
        shape.key(key.node(), key.parameter());
      } else if (part instanceof Part.Clause clause) {
        child(shape, clause.slot(), reading.seenFrom(clause.slot()), () -> clause(clause));
      } else if (part instanceof Part.Binder binder && binder.binding() != Part.Binding.DEFINED) {
        shape.binder(binder.name(), binder.binding() == Part.Binding.SPELLED);
      } else {
        text(part, shape);
      }
    }
    return shape;
  }

  /** Adds a part that is only text. */
  static void text(Part part, Shape shape) {
    if (part instanceof Part.Open open) {
      shape.open(open.node());
    } else if (part instanceof Part.Close close) {
      shape.close(close.node());
    } else {
      shape.word(part instanceof Part.Word word ? word.node() : ((Part.Binder) part).name());
    }
  }

  /** Adds a child that sees these names. */
  void child(Shape shape, Slot slot, List<Node> seen, Supplier<Expr> child) {
    boolean pinned = false;
    for (Node binder : seen) {
      pinned |= lowerer.unsettled.contains(binder);
    }
    Expr code = lowerer.names.scope().with(seen, child);
    Slot.Opening opening = lowerer.isFixed(code) ? Slot.Opening.NONE : slot.opening();
    shape.child(new Slot(seen.size(), slot.timing(), opening, pinned), code);
  }

  private Expr clause(Part.Clause clause) {
    Reading reading = clause.reading();
    return shape(reading, reading.parts()).part(clause.node(), reading.effect(), reading.role());
  }

  Expr operand(Part.Operand operand) {
    Node node = operand.node();
    return switch (operand.kind()) {
      case EXPRESSION -> lowerer.expression(node);
      case VALUE -> lowerer.initialValue(node);
      case SEQUENCE -> lowerer.sequences.lower(operand.nodes());
      case BODY -> lowerer.bodies.lower(operand.nodes());
      case DATUM -> Expr.of(Shape.quoted(node, lowerer.semantics.isName(node)), node, List.of());
      case TARGET -> target(node);
      case SHOWN -> lowerer.opaque.shown(node);
      case MENTIONED -> lowerer.opaque.mentioned(node);
      case FOREIGN ->
          lowerer.opaque.foreign(operand.nodes(), new Obstacle(node.flat(), "is not read"));
      case HEAD ->
          lowerer.names.isLocal(node.text())
              ? lowerer.atom(node, lowerer.semantics.traits().headNamespace())
              : Lowerer.reference(node, lowerer.names.meaning(node.text()), Effect.VALUE);
    };
  }

  private Expr target(Node variable) {
    Node binder = lowerer.names.scope().binderOf(variable.text(), Symbol.Namespace.VALUE);
    if (binder != null) {
      lowerer.found.assign(binder, variable);
    }
    Expr read = lowerer.atom(variable, Symbol.Namespace.VALUE);
    return read.op().access() == Op.Access.ANY
        ? read
        : Expr.of(
            read.op().withAccess(binder == null ? Op.Access.ANY : Op.Access.STEADY_TARGET),
            variable,
            List.of());
  }
}
