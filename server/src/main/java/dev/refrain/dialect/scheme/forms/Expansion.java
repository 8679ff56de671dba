package dev.refrain.dialect.scheme.forms;

import dev.refrain.dialect.Environment;
import dev.refrain.dialect.Meaning;
import dev.refrain.dialect.forms.Names;
import dev.refrain.dialect.forms.Part;
import dev.refrain.dialect.forms.Part.Kind;
import dev.refrain.dialect.forms.Reading;
import dev.refrain.dialect.forms.Statements;
import dev.refrain.dialect.forms.Use;
import dev.refrain.syntax.Node;
import dev.refrain.term.Effect;
import dev.refrain.term.Role;
import dev.refrain.term.Slot;
import dev.refrain.term.Slot.Timing;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Expands a use of a macro, and walks the result as far as the use's own operands. */
final class Expansion {
  private static final int MAX_STEPS = 100;
  private static final int MAX_NODES = 20_000;

  /**
   * Where the walk is.
   *
   * @param first whether code here runs once, and before all else
   * @param spliced whether a definition here would belong to the body around the use
   * @param visible the binders in force that come from the use
   */
  private record Position(
      boolean first, boolean delayed, boolean spliced, Map<String, Node> visible) {
    Position inner(boolean stillFirst, boolean late) {
      return new Position(first && stillFirst, delayed || late, false, visible);
    }
  }

  final Operands operands;

  /** The most that the templates do. */
  Effect effect = Effect.PURE;

  boolean defines;
  boolean unsettles;

  private final Names outside;
  private final Marks marks;
  private final Names names;
  private int steps;
  private int nodes;

  Expansion(Node use, Names outside) {
    this.outside = outside;
    operands = new Operands(use, outside);
    marks = new Marks(outside);
    names = new Names(outside.semantics(), marks);
    visit(use, Slot.STRICT, new Position(true, false, true, Map.of()));
  }

  /** Expands a list from a template for as long as its head is a macro. */
  private Node expanded(Node form) {
    Node node = form;
    while (!operands.has(node)
        && names.hasGlobalHead(node)
        && names.meaning(node.head()) instanceof Meaning.Macro macro) {
      Environment home = marks.home(macro.symbol());
      SyntaxRules rules =
          SyntaxRules.of(marks.definitions(macro.symbol()), new Names(names.semantics(), home));
      operands.spell(node.child(0));
      node = rules.expand(node, new RuleMatcher(node, rules, names, operands), marks.next(home));
      spend(node);
      if (++steps > MAX_STEPS) {
        throw new Unreadable("takes too long to expand");
      }
    }
    return node;
  }

  private void spend(Node node) {
    if (++nodes > MAX_NODES) {
      throw new Unreadable("takes too long to expand");
    }
    if (!operands.has(node)) {
      node.children().forEach(this::spend);
    }
  }

  private void visit(Node form, Slot slot, Position at) {
    Node node = expanded(form);
    if (operands.has(node)) {
      requireExpression(node, at.spliced);
      evaluate(Kind.EXPRESSION, List.of(node), slot, at);
    } else if (node.isLeaf()) {
      does(naming(node), at);
    } else {
      Use use = names.use(node);
      if (use instanceof Use.Call call) {
        if (call.guess() != null) {
          throw new Unreadable(
              "expands to '" + call.guess().head() + "', which " + call.guess().reason());
        }
        does(call.effect(), at);
        long loud = node.children().stream().filter(child -> !isSilent(child)).count();
        node.children().forEach(child -> visit(child, Slot.STRICT, at.inner(loud < 2, false)));
      } else if (use instanceof Reading reading) {
        if (reading.role() == Role.DEFINITION && !at.spliced) {
          throw new Unreadable("defines a name where an expression belongs");
        }
        defines |= reading.role() == Role.DEFINITION;
        form(reading, at);
      } else if (use instanceof Use.Opaque opaque) {
        throw new Unreadable(
            "expands to '"
                + Names.spelling(opaque.obstacle().head())
                + "', which "
                + opaque.obstacle().reason());
      } else {
        operands.spell(node);
      }
    }
  }

  private void does(Effect more, Position at) {
    effect = at.delayed ? effect : effect.max(more);
  }

  private Effect naming(Node leaf) {
    if (!names.semantics().isName(leaf) || names.isLocal(leaf.text())) {
      return Effect.VALUE;
    }
    Meaning meaning = names.meaning(leaf.text());
    if (meaning instanceof Meaning.Value value) {
      return value.naming();
    }
    // Such a macro is hygienic, and has no operands that it could do anything with.
    return meaning instanceof Meaning.Presumed ? Effect.READS : Effect.WRITES;
  }

  private boolean isSilent(Node node) {
    return node.isLeaf() && !operands.has(node) && naming(node) == Effect.VALUE;
  }

  private void requireExpression(Node operand, boolean inBody) {
    if (Statements.isDefinition(operand, outside)
        || (inBody && !Statements.unreadUses(operand, outside).isEmpty())) {
      throw new Unreadable("has an operand that may be a definition");
    }
  }

  private void evaluate(Kind kind, List<Node> run, Slot slot, Position at) {
    boolean strict = at.first && slot.equals(Slot.STRICT);
    Slot own = kind != Kind.EXPRESSION ? Slot.FIXED : strict ? Slot.STRICT : Slot.BRANCH;
    // It may run late and early both, which only a form that can do anything is free to do.
    effect = at.delayed ? Effect.WRITES : effect;
    operands.evaluate(new Operands.Place(kind, run, own, at.visible));
  }

  private void form(Reading reading, Position at) {
    does(reading.effect(), at);
    unsettles |= reading.isUnsettled();
    long loud = reading.parts().stream().filter(this::runsFirst).count();
    for (Part part : reading.parts()) {
      if (part instanceof Part.Word word) {
        operands.spell(word.node());
      } else if (part instanceof Part.Binder binder) {
        binder(binder);
      } else if (part instanceof Part.Clause clause) {
        Position inner = at.inner(false, clause.slot().timing() == Timing.DELAYED);
        within(reading.seenFrom(clause.slot()), inner, in -> form(clause.reading(), in));
      } else if (part instanceof Part.Operand operand) {
        Slot slot = operand.slot();
        Position inner =
            reading.role() == Role.BLOCK
                ? new Position(false, at.delayed, at.spliced, at.visible)
                : at.inner(
                    loud < 2 && slot.timing() == Timing.STRICT, slot.timing() == Timing.DELAYED);
        within(reading.seenFrom(slot), inner, in -> operand(operand, slot.binding(0), in));
      }
    }
  }

  private boolean runsFirst(Part part) {
    return part instanceof Part.Clause
        || (part instanceof Part.Operand operand
            && operand.slot().timing() == Timing.STRICT
            && !isSilent(operand.node()));
  }

  private void binder(Part.Binder binder) {
    boolean defined = binder.binding() == Part.Binding.DEFINED;
    if (defined || binder.binding() == Part.Binding.SPELLED) {
      operands.spell(binder.name());
    }
    if (operands.has(binder.name()) && !defined) {
      operands.bind(binder.name());
    }
  }

  private void within(List<Node> binders, Position at, Consumer<Position> work) {
    Map<String, Node> visible = new HashMap<>(at.visible);
    binders.stream().filter(operands::has).forEach(name -> visible.put(name.text(), name));
    Position inside = new Position(at.first, at.delayed, at.spliced, visible);
    names
        .scope()
        .with(
            binders,
            () -> {
              work.accept(inside);
              return inside;
            });
  }

  private void operand(Part.Operand operand, Slot slot, Position at) {
    Node node = operand.node();
    switch (operand.kind()) {
      case EXPRESSION, VALUE -> visit(node, slot, at);
      case SEQUENCE -> statements(operand.nodes(), false, at);
      case BODY -> body(operand.nodes(), at);
      case DATUM, MENTIONED, HEAD -> operands.spell(node);
      case TARGET -> {
        if (operands.has(node)) {
          evaluate(Kind.TARGET, operand.nodes(), slot, at);
        }
      }
      case SHOWN -> {
        operands.spell(node);
        visit(node, slot, at);
      }
      case FOREIGN -> throw new Unreadable("expands to code that is not understood");
    }
  }

  private void body(List<Node> forms, Position at) {
    List<Node> members = new ArrayList<>();
    Map<Node, Reading> definitions = new HashMap<>();
    List<Node> defined = new ArrayList<>();
    for (Node form : forms) {
      Node member = expanded(form);
      if (!operands.has(member)
          && names.role(member) == Role.DEFINITION
          && names.use(member) instanceof Reading reading) {
        definitions.put(member, reading);
        defined.addAll(reading.defined());
      } else {
        members.add(member);
      }
    }
    if (defined.stream().anyMatch(operands::has)) {
      throw new Unreadable("defines an operand for the others");
    }
    within(
        defined,
        at.inner(false, false),
        in -> {
          definitions.values().forEach(reading -> form(reading, in));
          statements(members, true, in);
        });
  }

  private void statements(List<Node> forms, boolean inBody, Position around) {
    Position at = new Position(false, around.delayed, around.spliced, around.visible);
    for (int i = 0; i < forms.size(); ) {
      int length = operands.runAt(forms, i);
      List<Node> run = forms.subList(i, i + Math.max(1, length));
      i += run.size();
      if (length > 0
          && inBody
          && forms.stream().allMatch(it -> run.contains(it) || !it.any(operands::has))
          && i == forms.size()) {
        // No other operand could see what the run defines.
        evaluate(Kind.BODY, run, Slot.FIXED, at);
        continue;
      }
      run.stream().filter(operands::has).forEach(it -> requireExpression(it, inBody || at.spliced));
      if (length > 0) {
        evaluate(Kind.SEQUENCE, run, Slot.FIXED, at);
      } else {
        visit(run.get(0), Slot.BRANCH, at);
      }
    }
  }
}
