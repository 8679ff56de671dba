package dev.refrain.dialect.macros;

import static java.util.Objects.requireNonNull;

import dev.refrain.dialect.Meaning;
import dev.refrain.dialect.Obstacle;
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
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Walks the code that a macro makes as far as its operands, and notes what becomes of each. */
public final class ExpansionWalk {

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

  private final Operands operands;
  private final Names outside;
  private final Names names;
  private final UnaryOperator<Node> expander;
  private final Set<String> globals = new HashSet<>();
  private Effect effect = Effect.PURE;
  private boolean defines;
  private boolean unsettles;
  private boolean defers;
  private final Map<Node, Set<Set<String>>> captures = new HashMap<>();
  private @Nullable String obstacle;

  /**
   * Walks some code.
   *
   * @param names as the code sees them
   * @param expander expands a list for as long as its head is a macro that it can expand
   * @param mayDefine whether the code may be a definition
   */
  public ExpansionWalk(
      Node code, Operands operands, Names names, UnaryOperator<Node> expander, boolean mayDefine) {
    this.operands = operands;
    this.names = names;
    this.expander = expander;
    outside = operands.outside;
    try {
      visit(code, Slot.STRICT, new Position(true, false, mayDefine, Map.of()));
    } catch (Unreadable e) {
      skip(requireNonNull(e.getMessage()));
    }
  }

  /** Why some of the code is not understood, as a phrase to follow the macro's name; else null. */
  public @Nullable String obstacle() {
    return obstacle;
  }

  /** The global names that the code evaluates. */
  public Set<String> globals() {
    return globals;
  }

  /** Whether any of the code may run after the use has given its value. */
  public boolean defers() {
    return defers;
  }

  /** For each place of an operand, the names that the code itself binds around it. */
  Set<Set<String>> captures(Node operand) {
    return captures.getOrDefault(operand, Set.of());
  }

  /** An empty reading for the use, which does all that the macro's own code does. */
  public Reading reading() {
    Reading use = new Reading(outside, defines ? Role.DEFINITION : Role.NONE, effect);
    if (unsettles) {
      use.unsettle();
    }
    return use;
  }

  private void skip(String reason) {
    obstacle = obstacle == null ? reason : obstacle;
  }

  private void visit(Node form, Slot slot, Position at) {
    Node node = expander.apply(form);
    if (operands.has(node)) {
      requireExpression(node, at.spliced);
      evaluate(Kind.EXPRESSION, List.of(node), slot, at);
      return;
    }
    if (node.isLeaf()) {
      does(naming(node), at);
      return;
    }
    Use use = names.use(node);
    if (use instanceof Use.Call call && call.guess() != null) {
      skip("expands to '" + call.guess().head() + "', which " + call.guess().reason());
    } else if (use instanceof Use.Call call) {
      does(call.effect(), at);
      long loud = node.children().stream().filter(child -> !isSilent(child)).count();
      node.children().forEach(child -> visit(child, Slot.STRICT, at.inner(loud < 2, false)));
    } else if (use instanceof Reading reading && reading.role() == Role.DEFINITION && !at.spliced) {
      skip("defines a name where an expression belongs");
    } else if (use instanceof Reading reading) {
      defines |= reading.role() == Role.DEFINITION;
      form(reading, at);
    } else if (use instanceof Use.Opaque opaque) {
      Obstacle cause = opaque.obstacle();
      skip("expands to '" + Names.spelling(cause.head()) + "', which " + cause.reason());
    } else {
      operands.spell(node);
    }
  }

  private void does(Effect more, Position at) {
    effect = at.delayed ? effect : effect.max(more);
  }

  private Effect naming(Node leaf) {
    if (!names.semantics().isName(leaf) || names.scope().binds(leaf.text())) {
      return Effect.VALUE;
    }
    globals.add(leaf.text());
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
      skip("has an operand that may be a definition");
    }
  }

  private void evaluate(Kind kind, List<Node> run, Slot slot, Position at) {
    captures
        .computeIfAbsent(run.get(0), first -> new HashSet<>())
        .add(
            names.scope().binders().stream()
                .filter(it -> !operands.has(it))
                .map(Node::text)
                .collect(Collectors.toSet()));
    boolean strict = at.first && slot.equals(Slot.STRICT);
    Slot own = kind != Kind.EXPRESSION ? Slot.FIXED : strict ? Slot.STRICT : Slot.BRANCH;
    // It may run late and early both, which only a form that can do anything is free to do.
    effect = at.delayed ? Effect.WRITES : effect;
    operands.evaluate(
        new Operands.Place(kind, run, own, slot.opening() == Slot.Opening.NONE, at.visible));
  }

  private void form(Reading reading, Position at) {
    does(reading.effect(), at);
    unsettles |= reading.isUnsettled();
    defers |= reading.mayDefer();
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
      case DATUM, HEAD -> operands.spell(node);
      case MENTIONED -> operands.show(node);
      case TARGET -> {
        if (operands.has(node)) {
          evaluate(Kind.TARGET, operand.nodes(), slot, at);
        }
      }
      case SHOWN -> {
        operands.show(node);
        visit(node, slot, at);
      }
      case FOREIGN -> skip("expands to code that is not understood");
    }
  }

  private void body(List<Node> forms, Position at) {
    List<Node> members = new ArrayList<>();
    Map<Node, Reading> definitions = new HashMap<>();
    List<Node> defined = new ArrayList<>();
    for (Node form : forms) {
      Node member = expander.apply(form);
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
      skip("defines an operand for the others");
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
        operands.noteStatement(run.get(0), i == forms.size());
        visit(run.get(0), Slot.BRANCH, at);
      }
    }
  }
}
