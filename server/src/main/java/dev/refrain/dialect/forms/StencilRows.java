package dev.refrain.dialect.forms;

import static java.util.Objects.requireNonNull;

import dev.refrain.dialect.Lowering;
import dev.refrain.dialect.Meaning;
import dev.refrain.dialect.file.DialectFile;
import dev.refrain.dialect.file.Fit;
import dev.refrain.dialect.file.Key;
import dev.refrain.dialect.file.Placeholder;
import dev.refrain.dialect.file.Stencil;
import dev.refrain.dialect.forms.Part.Binding;
import dev.refrain.dialect.forms.Part.Kind;
import dev.refrain.syntax.Node;
import dev.refrain.term.Effect;
import dev.refrain.term.Role;
import dev.refrain.term.Slot;
import java.util.ArrayList;
import java.util.List;

/** Makes rows of the table of forms from the shapes in a language's file. */
final class StencilRows {

  private final DialectFile file;
  private final boolean substitutes;
  private final boolean effects;
  private final boolean namesParameters;

  private StencilRows(DialectFile file) {
    this.file = file;
    substitutes = file.says(Key.CALLS, "substitute");
    effects = !substitutes && file.says(Key.EFFECTS, "yes");
    namesParameters = file.shapes(Key.CALL).stream().anyMatch(it -> it.has(Placeholder.PARAMETER));
  }

  /** A plug-in's own rows say how the keywords read that its shapes write. */
  static void addTo(FormTable table, DialectFile file) {
    StencilRows rows = new StencilRows(file);
    for (Key key : file.has(Key.PLUGIN) ? List.of(Key.FORM) : Key.SPECIAL_FORMS) {
      file.shapes(key).forEach(shape -> rows.add(table, shape));
    }
    Piece lazy = Patterns.repeated(requireNonNull(Terminals.ALL.get("maybe")));
    for (String head : file.words(Key.LAZY)) {
      table.add(head, Lowering.LIKE_A_CALL, Role.NONE, Primitives.effect(file, head), lazy);
    }
    if (!table.canRead(Meaning.Keyword.LAZY)) {
      table.add(Meaning.Keyword.LAZY, 0, Role.NONE, Primitives.effect(file, ""), lazy);
    }
  }

  private void add(FormTable table, Stencil shape) {
    String keyword = shape.keyword();
    int leading = shape.key() == Key.CONSTANT ? 1 : shape.operandsBeforeBody();
    Effect effect =
        switch (shape.key()) {
          case DEFINITION, PUBLIC, CONSTANT, FUNCTION -> Effect.VALUE;
          case FORM ->
              shape.has(Placeholder.TARGET) ? Effect.WRITES : Primitives.effect(file, keyword);
          default -> Effect.PURE;
        };
    Role role = role(shape);
    // Without effects, nobody knows what several expressions in one body come to.
    boolean single = !effects && !substitutes;
    if (!single || role != Role.BLOCK) {
      table.add(keyword, leading, role, effect, piece(shape, single));
    }
    if (single && shape.repeats(Placeholder.BODY)) {
      boolean defines = role == Role.DEFINITION;
      Role vague = defines ? role : role == Role.FUNCTION ? Role.OTHER_FUNCTION : Role.NONE;
      table.add(keyword, leading, vague, defines ? Effect.PURE : effect, piece(shape, false));
    }
  }

  private static Role role(Stencil shape) {
    return switch (shape.key()) {
      case FUNCTION -> Role.FUNCTION;
      case LET -> Role.LET;
      case LET_IN_ORDER -> Role.LET_IN_ORDER;
      case BLOCK -> Role.BLOCK;
      case FORM ->
          shape.has(Placeholder.TARGET)
                  && shape.all(Stencil.Hole.class).get(0).kind() == Placeholder.TARGET
              ? Role.ASSIGNMENT
              : Role.NONE;
      default -> Role.DEFINITION;
    };
  }

  /** The table has read the bracket and the keyword already. */
  private Piece piece(Stencil shape, boolean oneBody) {
    return (nodes, at, reading) -> {
      Fit fit = shape.fitOperands(nodes);
      if (fit == null) {
        return Piece.MISFIT;
      }
      int bodies = fit.all(Placeholder.BODY).size();
      boolean fits =
          shape.key() == Key.FORM
              || !shape.has(Placeholder.BODY)
              || (oneBody ? bodies == 1 : bodies > 0);
      for (int i = 0; fits && i < fit.steps().size(); i++) {
        List<Node> run = statements(fit, i);
        fits =
            run.isEmpty()
                ? add(fit.steps().get(i), shape, reading)
                : addStatements(run, shape, reading);
        i += Math.max(0, run.size() - 1);
      }
      if (shape.key() == Key.DEFINITION || shape.key() == Key.PUBLIC) {
        reading.markAsPlainFunction();
      }
      return fits ? nodes.size() : Piece.MISFIT;
    };
  }

  /** The statements, or a template's items, that start at a step. */
  private List<Node> statements(Fit fit, int start) {
    List<Node> run = new ArrayList<>();
    List<Fit.Step> steps = fit.steps();
    boolean runs =
        (effects || substitutes)
            && steps.get(start).is(Placeholder.BODY)
            && steps.get(start).repeatsAlone();
    for (int i = start;
        runs
            && i < steps.size()
            && steps.get(i).is(Placeholder.BODY)
            && steps.get(i).repeatsAlone();
        i++) {
      run.add(steps.get(i).node());
    }
    return run;
  }

  private boolean addStatements(List<Node> run, Stencil shape, Reading reading) {
    boolean defines = file.says(Key.LOCAL_DEFINITIONS, "yes") && shape.key() != Key.BLOCK;
    Slot slot = shape.key() == Key.BLOCK ? Slot.CLOSED : Slot.FIXED.at(bodyTiming(shape));
    return run.stream().allMatch(node -> isExpression(node, reading))
        && reading.operand(defines ? Kind.BODY : Kind.SEQUENCE, run, slot);
  }

  private Slot.Timing bodyTiming(Stencil shape) {
    if (shape.has(Placeholder.PARAMETER)) {
      return Slot.Timing.DELAYED;
    }
    boolean sure = shape.key() != Key.FORM && !effects;
    return sure || substitutes ? Slot.Timing.STRICT : Slot.Timing.GUARDED;
  }

  private boolean add(Fit.Step step, Stencil shape, Reading to) {
    Node node = step.node();
    if (step.item() instanceof Stencil.Bracket) {
      return to.add(step.closes() ? new Part.Close(node) : new Part.Open(node));
    }
    if (!(step.item() instanceof Stencil.Hole hole)) {
      return !to.isLocal(node.text()) && to.word(node);
    }
    return switch (hole.kind()) {
      case NAME -> to.bind(node, Binding.DEFINED);
      case PARAMETER ->
          to.binders().stream().noneMatch(it -> it.text().equals(node.text()))
              && to.bind(
                  node,
                  namesParameters && shape.has(Placeholder.NAME)
                      ? Binding.SPELLED
                      : Binding.DISTINCT);
      case VARIABLE -> to.bind(node, shape.key() == Key.LET ? Binding.DISTINCT : Binding.HIDING);
      case VALUE -> value(node, shape, to);
      case LAZY -> operand(node, Slot.GUARDED, 0, to);
      case BODY -> operand(node, Slot.STRICT.at(bodyTiming(shape)), Reading.ALL, to);
      case TARGET ->
          to.names().semantics().isName(node) && to.operand(Kind.TARGET, node, Slot.CLOSED);
      // In a template even data may hold a parameter.
      case DATA ->
          shape.key() != Key.FORM
              ? words(node, to)
              : to.operand(substitutes ? Kind.MENTIONED : Kind.DATUM, node, Slot.CLOSED);
      default -> words(node, to);
    };
  }

  private boolean value(Node node, Stencil shape, Reading to) {
    if (shape.key() == Key.CONSTANT && effects) {
      return isExpression(node, to) && to.operand(Kind.VALUE, node, Slot.STRICT);
    }
    int earlier = shape.key() == Key.LET_IN_ORDER ? to.binders().size() - 1 : 0;
    return operand(node, effects && earlier > 0 ? Slot.GUARDED : Slot.STRICT, earlier, to);
  }

  private static boolean operand(Node node, Slot slot, int seen, Reading to) {
    Slot place = slot.binding(Math.min(seen, to.binders().size()));
    return isExpression(node, to)
        && to.add(new Part.Operand(Kind.EXPRESSION, List.of(node), place));
  }

  private static boolean isExpression(Node node, Reading reading) {
    return !reading.names().semantics().isPunctuation(node, reading.names());
  }

  /** Adds a node as the form's own text. */
  private static boolean words(Node node, Reading to) {
    return node.isLeaf() ? to.word(node) : to.enter(node, Piece.each(StencilRows::words));
  }
}
