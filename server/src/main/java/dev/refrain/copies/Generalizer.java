package dev.refrain.copies;

import dev.refrain.dialect.Expr;
import dev.refrain.dialect.Paraphrases;
import dev.refrain.term.Abstraction;
import dev.refrain.term.Effect;
import dev.refrain.term.FreeVariables;
import dev.refrain.term.Op;
import dev.refrain.term.Parameter;
import dev.refrain.term.Role;
import dev.refrain.term.Slot;
import dev.refrain.term.Steadiness;
import dev.refrain.term.Term;
import dev.refrain.text.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Walks some sites side by side, and makes a parameter of each place where they differ or use a
 * local from around them. Where no parameter can stand, the difference grows to the code around it.
 */
public final class Generalizer {
  /** The family, or else what is in its way. */
  public record Outcome(@Nullable Family family, @Nullable Hindrance hindrance) {}

  /** The sites' expressions at one place, and the place's own place in the pattern. */
  private record Column(List<Expr> exprs, Slot slot, int depth, long pinned) {
    Expr first() {
      return exprs.get(0);
    }

    Column child(Op op, int index) {
      Slot inner = op.slot(index);
      List<Expr> children = new ArrayList<>(exprs.size());
      exprs.forEach(expr -> children.add(expr.child(index)));
      return new Column(children, inner, depth + inner.binds(), inner.pinnedWithin(pinned));
    }

    /** The variables of the pattern that any of the expressions mentions. */
    long inner() {
      long inner = 0;
      for (Expr expr : exprs) {
        inner |= FreeVariables.inside(expr.term().free(), depth);
      }
      return inner;
    }

    boolean isLocals() {
      return exprs.stream().allMatch(expr -> expr.op().kind() == Op.Kind.VARIABLE);
    }
  }

  /**
   * A part of the pattern before its holes are numbered. A hole has no operator.
   *
   * @param differences the holes in it that are more than a local
   */
  private record Draft(
      @Nullable Op op, List<Draft> children, Column column, int shared, int differences) {}

  private final List<Spot> spots;
  private final int statements;
  private final Effect unknownCall;
  private final Rewording rewording;

  /** Whether code that shares no more than a name becomes one argument instead of several. */
  private final boolean coarse;

  private final Map<List<Term>, Integer> numbers = new HashMap<>();
  private final List<Column> holes = new ArrayList<>();
  private final Set<Expr> deferred = new HashSet<>();
  private @Nullable Hindrance hindrance;
  private boolean coarsened;

  private Generalizer(
      List<Spot> spots,
      int statements,
      Effect unknownCall,
      Paraphrases paraphrases,
      boolean coarse) {
    rewording = new Rewording(paraphrases, spots);
    this.spots = spots;
    this.statements = statements;
    this.unknownCall = unknownCall;
    this.coarse = coarse;
  }

  /**
   * The function that shares most with few parameters.
   *
   * @param statements how many statements each site has; 0 for expressions
   */
  public static Outcome of(
      List<Spot> spots, int statements, Effect unknownCall, Paraphrases paraphrases) {
    Generalizer coarse = new Generalizer(spots, statements, unknownCall, paraphrases, true);
    Family family = coarse.family();
    if (!coarse.coarsened || (family != null && family.deferred() == 0)) {
      return new Outcome(family, family == null ? coarse.hindrance : null);
    }
    Generalizer fine = new Generalizer(spots, statements, unknownCall, paraphrases, false);
    Family other = fine.family();
    family =
        other != null && (family == null || other.deferred() < family.deferred()) ? other : family;
    return new Outcome(family, family == null ? fine.hindrance : null);
  }

  private @Nullable Family family() {
    Column root = new Column(spots.stream().map(Spot::expr).toList(), Slot.CLOSED, 0, 0);
    Draft draft = statements > 0 ? run(root, statements) : alike(root);
    while (draft != null) {
      numbers.clear();
      holes.clear();
      Abstraction function = new Abstraction(pattern(draft));
      Column refused = firstRefused(function);
      if (refused == null) {
        int differences =
            (int) holes.subList(0, function.arity()).stream().filter(it -> !it.isLocals()).count();
        return new Family(function, copies(), differences, draft.shared);
      }
      // A function that only gives back a variable would be harder to read than the copies.
      if (refused.exprs.stream().allMatch(it -> it.op().arity() == 0)
          || !canDefer(refused)
          || !deferred.add(refused.first())) {
        Expr worst =
            refused.exprs.stream()
                .max((a, b) -> a.term().effect().compareTo(b.term().effect()))
                .orElseThrow();
        draft =
            fail(
                worst.op().arity() == 0
                    ? Hindrance.Kind.MAY_CHANGE
                    : Hindrance.Kind.RUNS_AT_ANOTHER_TIME,
                refused,
                worst);
      }
    }
    return null;
  }

  private @Nullable Draft run(Column links, int left) {
    if (left == 0) {
      return new Draft(null, List.of(), links, 0, 0);
    }
    Op op = common(links);
    if (op == null || !op.isLink()) {
      return fail(Hindrance.Kind.DIFFERS, links, links.first());
    }
    if (links.first().anchorsStatement()) {
      return fail(Hindrance.Kind.JUMPS, links, links.first());
    }
    Draft statement = walk(links.child(op, 0));
    Draft rest = statement == null ? null : run(links.child(op, 1), left - 1);
    return statement == null || rest == null ? null : node(op, List.of(statement, rest), links);
  }

  private @Nullable Draft walk(Column column) {
    Hindrance before = hindrance;
    boolean local = column.isLocals() && column.inner() == 0;
    Draft alike = alike(column);
    boolean scattered = alike != null && alike.shared <= 1 && alike.differences > 1;
    boolean whole = alike != null && ((coarse && scattered) || onlyForwards(alike));
    if (alike != null && !(whole && column.inner() == 0 && canBeHole(column))) {
      return alike;
    }
    boolean stays =
        hindrance != null
            && !hindrance.equals(before)
            && (hindrance.kind() == Hindrance.Kind.MUST_STAY
                || hindrance.kind() == Hindrance.Kind.GUESSED);
    // The same assignment or guess at every site is no difference, and a parameter would hide that.
    if (!canBeHole(column) || stays) {
      return fail(
          local ? Hindrance.Kind.MUST_STAY : Hindrance.Kind.DIFFERS, column, column.first());
    }
    coarsened |= alike != null;
    hindrance = before;
    return new Draft(null, List.of(), column, local ? 1 : 0, local ? 0 : 1);
  }

  /** Whether a function would only call a parameter, which can then be that function itself. */
  private static boolean onlyForwards(Draft function) {
    if (function.op == null || !function.op.role().isFunction() || function.differences != 1) {
      return false;
    }
    Draft body = function.children.get(function.children.size() - 1);
    if (body.op != null
        && body.op.isLink()
        && body.children.get(1).column.first().term().atoms() == 0) {
      body = body.children.get(0);
    }
    return body.op == null
        ? body.column.inner() != 0
            || body.column.exprs.stream().anyMatch(it -> it.term().effect() != Effect.VALUE)
        : body.op.kind() == Op.Kind.CALL
            && body.children.get(0).op == null
            && body.children.stream()
                .skip(1)
                .allMatch(it -> it.op != null && it.op.kind() == Op.Kind.VARIABLE);
  }

  /** The column's common operator over its children; null if it has none, or that cannot move. */
  private @Nullable Draft alike(Column written) {
    Column column =
        new Column(rewording.of(written.exprs), written.slot, written.depth, written.pinned);
    Op op = common(column);
    if (op == null || (op.kind() == Op.Kind.VARIABLE && op.index() >= column.depth)) {
      return null;
    }
    if (op.staysInPlace()) {
      return fail(Hindrance.Kind.OPAQUE, column, column.first());
    }
    if (op.guess() != null) {
      return fail(Hindrance.Kind.GUESSED, column, column.first());
    }
    List<Draft> children = new ArrayList<>(op.arity());
    for (int i = 0; i < op.arity(); i++) {
      Draft child = column.depth > FreeVariables.MAX_DEPTH ? null : child(column, op, i);
      if (child == null) {
        return null;
      }
      children.add(child);
    }
    boolean unknownCallee = op.kind() == Op.Kind.CALL && children.get(0).op == null;
    return node(unknownCallee ? Op.call(op.arity() - 1, unknownCall) : op, children, column);
  }

  /** Text that is shown reads the same if the parameter for a local in it has that local's name. */
  private @Nullable Draft child(Column parent, Op op, int index) {
    Column column = parent.child(op, index);
    return op.isShownText() && column.isLocals() && column.inner() == 0
        ? new Draft(null, List.of(), column, 1, 0)
        : walk(column);
  }

  private static Draft node(Op op, List<Draft> children, Column column) {
    int shared = op.atoms();
    int differences = 0;
    for (Draft child : children) {
      shared += child.shared;
      differences += child.differences;
    }
    return new Draft(op, children, column, shared, differences);
  }

  /** Of operators that are written alike, the one of which least is known; else null. */
  private static @Nullable Op common(Column column) {
    Op common = column.first().op();
    for (Expr expr : column.exprs) {
      Op op = expr.op();
      if (!op.equals(common)) {
        if (op.kind() != common.kind()
            || op.arity() != common.arity()
            || !op.name().equals(common.name())
            || !op.plain().equals(common.plain())) {
          return null;
        }
        common = !op.effect().atMost(common.effect()) || (pins(op) && !pins(common)) ? op : common;
      }
    }
    return common;
  }

  private static boolean pins(Op op) {
    boolean pins = false;
    for (int i = 0; i < op.arity(); i++) {
      pins |= op.slot(i).pinned();
    }
    return pins;
  }

  private boolean canBeHole(Column column) {
    Slot.Opening opening = column.slot.opening();
    return (opening == Slot.Opening.ANY || opening == Slot.Opening.VALUES)
        && column.exprs.stream().noneMatch(expr -> expr.op().kind() == Op.Kind.PART)
        && column.exprs.stream().allMatch(rewording::isWritten)
        && (column.inner() == 0 || canDefer(column));
  }

  /** No site should have to pass a function that only gives back a constant. */
  private static boolean canDefer(Column column) {
    return column.exprs.stream().noneMatch(it -> it.op().role().isLiteral())
        && (column.inner() & column.pinned) == 0
        && column.exprs.stream().allMatch(it -> it.term().free() >= 0)
        && column.exprs.stream()
            .noneMatch(it -> it.term().contains(part -> part.op().role() == Role.IN_FRAME));
  }

  private Term pattern(Draft draft) {
    Op op = draft.op;
    if (op != null) {
      return Term.of(op, i -> pattern(draft.children.get(i)));
    }
    Column column = draft.column;
    long variables = column.inner();
    if (column.slot.opening() == Slot.Opening.REST
        || variables != 0
        || deferred.contains(column.first())) {
      holes.add(column);
      int number = holes.size() - 1;
      return column.slot.opening() == Slot.Opening.REST
          ? Term.of(Op.parameter(number))
          : Term.ofParameter(
              Op.deferredParameter(number, Long.bitCount(variables), unknownCall), variables);
    }
    List<Term> arguments =
        column.exprs.stream().map(expr -> expr.term().shift(-column.depth)).toList();
    // Two calls that are written alike still both have to run.
    boolean repeatable = arguments.stream().allMatch(it -> it.effect().atMost(Effect.READS));
    Integer number = repeatable ? numbers.putIfAbsent(arguments, holes.size()) : null;
    if (number == null) {
      holes.add(column);
    }
    return Term.of(Op.parameter(number != null ? number : holes.size() - 1));
  }

  private @Nullable Column firstRefused(Abstraction function) {
    for (int hole = 0; hole < holes.size(); hole++) {
      Parameter parameter = function.parameters().get(hole);
      for (Expr argument : holes.get(hole).exprs) {
        if (!parameter.accepts(argument.term().free(), argument.term().effect())
            && !isSteady(function, hole, argument)) {
          return holes.get(hole);
        }
      }
    }
    return null;
  }

  /** Of a site's code, only the arguments could assign a variable from around it. */
  private boolean isSteady(Abstraction function, int hole, Expr argument) {
    return Steadiness.allows(function, hole, argument.term())
        && holes.subList(0, function.arity()).stream()
            .flatMap(it -> it.exprs.stream())
            .noneMatch(it -> Steadiness.assignsAny(it.term()));
  }

  private List<Family.Copy> copies() {
    List<Family.Copy> copies = new ArrayList<>();
    for (int i = 0; i < spots.size(); i++) {
      int site = i;
      Expr expr = spots.get(i).expr();
      Expr last = expr;
      for (int statement = 1; statement < statements; statement++) {
        last = last.child(1);
      }
      Span span = new Span(expr.start(), (statements > 0 ? last.child(0) : expr).end());
      copies.add(
          new Family.Copy(
              spots.get(i), holes.stream().map(it -> it.exprs.get(site)).toList(), span));
    }
    return copies;
  }

  /** The innermost cause is kept, as the code around it fails only because of that. */
  private @Nullable Draft fail(Hindrance.Kind kind, Column column, Expr culprit) {
    hindrance =
        Objects.requireNonNullElse(
            hindrance,
            new Hindrance(kind, spots.get(column.exprs.indexOf(culprit)).entry(), culprit));
    return null;
  }
}
