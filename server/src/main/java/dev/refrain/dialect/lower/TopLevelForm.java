package dev.refrain.dialect.lower;

import dev.refrain.dialect.Definition;
import dev.refrain.dialect.Environment;
import dev.refrain.dialect.Expr;
import dev.refrain.dialect.Item;
import dev.refrain.dialect.Obstacle;
import dev.refrain.dialect.Shape;
import dev.refrain.dialect.forms.Part;
import dev.refrain.dialect.forms.Reading;
import dev.refrain.dialect.forms.Semantics;
import dev.refrain.dialect.forms.Use;
import dev.refrain.syntax.Node;
import dev.refrain.term.Effect;
import dev.refrain.term.Role;
import dev.refrain.term.Slot;
import java.util.List;

/** Lowers one definition or expression of a file's top level. */
public final class TopLevelForm {
  private final Lowerer lowerer;

  private TopLevelForm(Lowerer lowerer) {
    this.lowerer = lowerer;
  }

  /** What is not safe to touch comes back {@link Shape#sealed sealed}, and without definitions. */
  public static Item lower(Node form, Semantics semantics, Environment environment) {
    Lowerer lowerer = new Lowerer(semantics, environment, new Assignments());
    Item item = new TopLevelForm(lowerer).item(form);
    // Which locals are assigned is known only after one pass, so a form that has some gets two.
    if (!lowerer.found.variables().isEmpty() && lowerer.unsafe == null) {
      if (!semantics.mayResume()) {
        lowerer.found.settle(form, item.expr(), lowerer.unsettled);
      }
      lowerer = new Lowerer(semantics, environment, lowerer.found);
      item = new TopLevelForm(lowerer).item(form);
    }
    return lowerer.unsafe == null ? item : Item.sealed(form, lowerer.unsafe);
  }

  private Item item(Node form) {
    if (!lowerer.names.mayDefine(form)) {
      return new Item(lowerer.expression(form), List.of(), lowerer.problems);
    }
    Use use = lowerer.names.use(form);
    if (use instanceof Use.Opaque opaque) {
      return Item.sealed(form, opaque.obstacle());
    }
    if (!(use instanceof Reading reading)
        || reading.parts().stream()
            .noneMatch(it -> it instanceof Part.Operand || it instanceof Part.Clause)) {
      return Item.sealed(
          form, new Obstacle(form.head(), "is a definition that is not looked into"));
    }
    Expr whole =
        lowerer.forms.shape(reading, reading.parts()).part(form, reading.effect(), Role.DEFINITION);
    List<Definition> definitions =
        reading.defined().stream().map(name -> definition(name, reading, whole)).toList();
    return new Item(whole, definitions, lowerer.problems);
  }

  private Definition definition(Node name, Reading reading, Expr whole) {
    Expr last = lastChild(whole);
    if (reading.effect() != Effect.VALUE) {
      return Definition.unseen(name);
    }
    if (definesFunction(reading)) {
      return hasFixedParameters(reading)
          ? new Definition(name, last, whole)
          : Definition.unseen(name);
    }
    return last.op().role() == Role.FUNCTION
        ? new Definition(name, lastChild(last), last)
        : new Definition(name, lowerer.hasEffects() ? null : last, null);
  }

  private static Expr lastChild(Expr expr) {
    return expr.child(expr.children().size() - 1);
  }

  /** Whether a definition has parameters and a body of its own. */
  static boolean definesFunction(Reading definition) {
    List<Part> parts = definition.parts();
    return definition.isPlainFunction()
        || (parts.get(parts.size() - 2) instanceof Part.Operand last
            && last.slot().timing() == Slot.Timing.DELAYED);
  }

  /** Whether the only word is the keyword, and the only bracket inside holds the parameters. */
  static boolean hasFixedParameters(Reading definition) {
    List<Part> parts = definition.parts();
    return definition.isPlainFunction()
        || (parts.stream().filter(Part.Word.class::isInstance).count() == 1
            && parts.stream().filter(Part.Open.class::isInstance).count() == 2);
  }
}
