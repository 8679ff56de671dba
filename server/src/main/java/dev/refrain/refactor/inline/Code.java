package dev.refrain.refactor.inline;

import dev.refrain.term.Effect;
import dev.refrain.term.Op;
import dev.refrain.term.Slot;
import dev.refrain.term.Template;
import dev.refrain.term.Term;
import dev.refrain.text.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * An expression that can be moved and copied: it keeps its layout and comments like syntax, and its
 * variables keep their identity like a term's. Immutable; copies share what they can.
 */
final class Code {
  /** The widest that new code may be and still go on one line. */
  private static final int LINE = 60;

  /**
   * An operator as it is written.
   *
   * @param span where it was read, in its form; empty for new code
   * @param globals the names in its own text that no local may capture
   */
  record Writing(Op op, Span span, List<Piece> pieces, List<String> globals) {}

  private final Writing writing;
  private final List<Code> children;
  private final List<Variable> binders;
  private final List<Variable> spells;
  private final Effect effect;
  private final long size;
  private final int depth;

  /** About how many columns it takes; past {@link #LINE} if it takes several lines. */
  private final int width;

  Code(Writing writing, List<Code> children, List<Variable> binders, List<Variable> spells) {
    this.writing = writing;
    this.children = children;
    this.binders = binders;
    this.spells = spells;
    Op op = writing.op;
    Effect most = op.effect();
    long nodes = 1;
    int deepest = 0;
    for (int i = 0; i < children.size(); i++) {
      Code child = children.get(i);
      most = op.slot(i).timing() == Slot.Timing.DELAYED ? most : most.max(child.effect);
      nodes += child.size;
      deepest = Math.max(deepest, child.depth);
    }
    effect = most;
    size = nodes;
    depth = children.isEmpty() || op.kind() == Op.Kind.PART ? deepest : deepest + 1;
    int columns = 0;
    for (Piece piece : writing.pieces) {
      columns = Math.min(LINE + 1, columns + width(piece));
    }
    width = columns;
  }

  private int width(Piece piece) {
    if (piece instanceof Piece.Text text) {
      return text.text().length();
    }
    if (piece instanceof Piece.Child child) {
      return children.get(child.index()).width;
    }
    return piece instanceof Piece.Name name ? spells.get(name.index()).name().length() : LINE + 1;
  }

  static Code use(Variable variable, Op op, Span span) {
    Writing writing = new Writing(op, span, List.of(new Piece.Name(0)), List.of());
    return new Code(writing, List.of(), List.of(), List.of(variable));
  }

  static Code lambda(List<Variable> parameters, Code body) {
    List<Piece> pieces = new ArrayList<>(List.of(new Piece.Text("(lambda (")));
    for (int i = 0; i < parameters.size(); i++) {
      pieces.addAll(List.of(new Piece.Text(i == 0 ? "" : " "), new Piece.Name(i)));
    }
    Slot slot = new Slot(parameters.size(), Slot.Timing.DELAYED, Slot.Opening.ANY);
    Op op = Op.form(lambdaTemplate(parameters.size()), Effect.VALUE, List.of(slot));
    return withBody(op, pieces, List.of(body), parameters);
  }

  static Code let(List<Variable> variables, List<Code> values, Code body) {
    List<Code> children = new ArrayList<>(values);
    children.add(body);
    Piece between = fitOnLine(values) ? new Piece.Text(" ") : new Piece.Break("(let (".length());
    List<Piece> pieces = new ArrayList<>(List.of(new Piece.Text("(let (")));
    for (int i = 0; i < variables.size(); i++) {
      pieces.addAll(i == 0 ? List.of() : List.of(between));
      pieces.addAll(List.of(new Piece.Text("("), new Piece.Name(i), new Piece.Text(" ")));
      pieces.addAll(List.of(new Piece.Child(i), new Piece.Text(")")));
    }
    List<Slot> slots = new ArrayList<>(Collections.nCopies(values.size(), Slot.STRICT));
    slots.add(Slot.STRICT.binding(variables.size()));
    String template = "(let (" + repeat("(%b %e)", variables.size()) + ") %e)";
    return withBody(Op.form(template, Effect.PURE, slots), pieces, children, variables);
  }

  /** Closes the list of binders, and adds the last child as the body. */
  private static Code withBody(
      Op op, List<Piece> pieces, List<Code> children, List<Variable> binders) {
    pieces.add(new Piece.Text(")"));
    pieces.add(fitOnLine(children) ? new Piece.Text(" ") : new Piece.Break(2));
    pieces.addAll(List.of(new Piece.Child(children.size() - 1), new Piece.Text(")")));
    return new Code(new Writing(op, Span.at(0), pieces, List.of()), children, binders, binders);
  }

  private static boolean fitOnLine(List<Code> parts) {
    return parts.stream().mapToInt(part -> part.width).sum() <= LINE;
  }

  private static String lambdaTemplate(int parameters) {
    return "(lambda (" + repeat(Template.BINDER, parameters) + ") %e)";
  }

  private static String repeat(String word, int times) {
    return String.join(" ", Collections.nCopies(times, word));
  }

  Writing writing() {
    return writing;
  }

  Op op() {
    return writing.op;
  }

  List<Code> children() {
    return children;
  }

  Code child(int index) {
    return children.get(index);
  }

  List<Variable> binders() {
    return binders;
  }

  List<Variable> bindersOf(int child) {
    return binders.subList(0, op().slot(child).binds());
  }

  /** The variables whose names stand in its own text, outside its children. */
  List<Variable> spells() {
    return spells;
  }

  /** The variable that it is, if it is one. */
  @Nullable Variable variable() {
    return op().kind() == Op.Kind.VARIABLE ? spells.get(0) : null;
  }

  /** Whether it is a {@code lambda} of a fixed number of parameters, which are its binders. */
  boolean isLambda() {
    return op().kind() == Op.Kind.FORM && op().name().equals(lambdaTemplate(binders.size()));
  }

  Effect effect() {
    return effect;
  }

  /** The number of nodes, each copy of a shared one counted. */
  long size() {
    return size;
  }

  int depth() {
    return depth;
  }

  /** Changes each child, which is given along with whether it is a statement. */
  List<Code> mapChildren(BiFunction<Code, Boolean, Code> change) {
    List<Code> changed = new ArrayList<>(children.size());
    for (int i = 0; i < children.size(); i++) {
      changed.add(change.apply(children.get(i), Statements.isStatement(op(), i)));
    }
    return changed;
  }

  Code withChildren(List<Code> others) {
    return others.equals(children) ? this : new Code(writing, others, binders, spells);
  }

  /** Visits this code and all below it. */
  void forEach(Consumer<Code> visitor) {
    visitor.accept(this);
    for (Code child : children) {
      child.forEach(visitor);
    }
  }

  /** Its term, with these variables as the holes. Any other free variable gets some free index. */
  Term term(List<Variable> holes) {
    return term(holes, new HashMap<>(), 0);
  }

  private Term term(List<Variable> holes, Map<Variable, Integer> levels, int level) {
    Variable variable = variable();
    if (variable != null) {
      int hole = holes.indexOf(variable);
      int index = level - 1 - levels.getOrDefault(variable, -1);
      return Term.of(hole >= 0 ? Op.parameter(hole) : Op.variable(index, op().effect()));
    }
    for (int i = 0; i < binders.size(); i++) {
      levels.put(binders.get(i), level + i);
    }
    return Term.of(op(), i -> child(i).term(holes, levels, level + op().slot(i).binds()));
  }
}
