package dev.refrain.dialect.smt;

import dev.refrain.dialect.Expr;
import dev.refrain.dialect.Obstacle;
import dev.refrain.syntax.Node;
import dev.refrain.term.Effect;
import dev.refrain.term.Op;
import dev.refrain.term.Premise;
import dev.refrain.term.Role;
import dev.refrain.term.Slot;
import dev.refrain.term.Template;
import dev.refrain.term.Term;
import dev.refrain.term.TypeFacts;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Gives each operator of one command its sorts, as {@link TypeFacts}. A term whose sort is not
 * known stays where it is, and so does all that is around it.
 */
final class Sorter {
  /** A term with its sort, which is null if it is not known. */
  record Sorted(Expr code, @Nullable Sort sort) {}

  private final SmtLowering lowering;
  private final SmtSemantics semantics;
  private final Heads heads;
  private final Restrictions restrictions;
  private final int resets;
  private final List<@Nullable Sort> scope = new ArrayList<>();

  private final Sorted whole;
  private @Nullable Sort body;

  Sorter(SmtLowering lowering, SmtSemantics semantics, Expr unsorted) {
    this.lowering = lowering;
    this.semantics = semantics;
    heads = new Heads(lowering, semantics);
    restrictions = new Restrictions(lowering.language().file, lowering.logicInForce());
    resets = lowering.script().scopes.moments.get(lowering.time()).resets();
    whole =
        unsorted.op().kind() == Op.Kind.PART && unsorted.children().isEmpty()
            ? new Sorted(unsorted, null)
            : sorted(unsorted);
  }

  Expr expression() {
    return whole.code;
  }

  @Nullable Sort sort() {
    return whole.sort;
  }

  /** The sort of the term in a definition or an assertion. */
  @Nullable Sort sortOfBody() {
    return body;
  }

  /** The functions that are given both an Int and a Real where they want one sort. */
  Set<String> mixing() {
    return heads.mixing;
  }

  private Sorted sorted(Expr code) {
    Op op = code.op();
    return switch (op.kind()) {
      case VARIABLE -> new Sorted(code, scope.get(scope.size() - 1 - op.index()));
      case ATOM -> op.role().isLiteral() ? literal(code) : name(code);
      case CALL -> call(code);
      case OPAQUE -> constant(code);
      default -> form(code);
    };
  }

  private Sorted literal(Expr code) {
    Sort sort = Theories.ofLiteral(code.op().name(), lowering.logicInForce());
    return sort == null ? staying(code, code.children()) : new Sorted(code, sort);
  }

  /** A defined constant is a function without parameters, and its bare name is its call. */
  private Sorted name(Expr code) {
    Heads.Callee callee = heads.resolve(code, List.of());
    if (callee == null) {
      return staying(code, List.of());
    }
    Expr name = with(callee.name(), code, List.of());
    if (!callee.isDefined()) {
      return new Sorted(
          callee.effect() == Effect.PURE
              ? name
              : with(Heads.reading(callee.name()), code, List.of()),
          callee.result());
    }
    Op call =
        Op.special(
            Op.Kind.CALL,
            Template.CHILD,
            0,
            Effect.PURE,
            List.of(Slot.CLOSED),
            Role.NONE,
            null,
            List.of());
    return new Sorted(
        with(
            call.withPremise(premise(Collections.singletonList(null), callee.result())),
            code,
            List.of(name)),
        callee.result());
  }

  /** Text such as {@code (_ bv5 32)}, or a form that is not understood. */
  private Sorted constant(Expr code) {
    Heads.Callee callee =
        code.obstacle() == null && code.op().effect() == Effect.VALUE
            ? heads.resolve(code, List.of())
            : null;
    return callee == null
        ? staying(code, code.children())
        : new Sorted(
            with(code.op().withPremise(premise(List.of(), callee.result())), code, List.of()),
            callee.result());
  }

  private Sorted call(Expr code) {
    List<Sorted> operands = new ArrayList<>();
    List<Sort> sorts = new ArrayList<>();
    for (Expr child : code.children().subList(1, code.children().size())) {
      Sorted operand = sorted(child);
      operands.add(operand);
      Optional.ofNullable(operand.sort).ifPresent(sorts::add);
    }
    Expr head = code.child(0);
    Heads.Callee callee =
        sorts.size() == operands.size() && !sorts.isEmpty() ? heads.resolve(head, sorts) : null;
    List<Expr> children =
        new ArrayList<>(List.of(callee == null ? head : with(callee.name(), head, List.of())));
    if (callee == null) {
      operands.forEach(operand -> children.add(operand.code));
      return staying(code, children);
    }
    List<Slot> slots = new ArrayList<>(List.of(Slot.CLOSED));
    List<@Nullable Sort> facts = new ArrayList<>(Collections.singletonList(null));
    for (Sorted operand : operands) {
      boolean fixed = restrictions.fixes(callee, operand);
      children.add(fixed ? Restrictions.shaped(operand.code) : operand.code);
      slots.add(fixed || !restrictions.canBeArgument(operand) ? Slot.CLOSED : Slot.STRICT);
      facts.add(operand.sort);
    }
    Op op =
        Op.call(slots, callee.effect())
            .withPremise(premise(facts, callee.result()))
            .withRole(restrictions.role(callee, operands));
    return new Sorted(with(op, code, children), callee.result());
  }

  private Sorted form(Expr code) {
    Node node = semantics.formOf(code);
    if (node == null) {
      return staying(code, code.children());
    }
    String keyword = node.head();
    List<@Nullable Sort> bound = new ArrayList<>();
    if (!keyword.equals("let") && !code.binders().isEmpty()) {
      for (Node binding : node.child(keyword.startsWith("define") ? 2 : 1).children()) {
        bound.add(lowering.script().sort(binding.child(1), lowering.time(), List.of()));
      }
    }
    List<Sorted> children = new ArrayList<>();
    for (int i = 0; i < code.children().size(); i++) {
      Expr child = code.child(i);
      Sorted sorted =
          keyword.equals("match") && i > 0
              ? clause(child, node.child(2).child(i - 1).child(0), children.get(0).sort)
              : keyword.equals("!") && i > 0
                  ? new Sorted(child, null)
                  : under(bound.subList(0, code.op().slot(i).binds()), child);
      children.add(sorted);
      if (keyword.equals("let")) {
        bound.add(sorted.sort);
      }
    }
    if (code.op().kind() == Op.Kind.PART) {
      body = children.get(0).sort;
      return new Sorted(rebuilt(code, code.op(), children), null);
    }
    Sort sort = result(node, children);
    if (sort == null
        || keyword.equals("!")
        || bound.subList(0, code.binders().size()).contains(null)) {
      // Whether an annotation can name its term is a part of what it means.
      Op op =
          code.op()
              .withRole(code.op().role() == Role.LET ? Role.LET : Role.STAYS)
              .withPremise(premise(List.of(), sort));
      return new Sorted(rebuilt(code, op, children), sort);
    }
    List<@Nullable Sort> facts = new ArrayList<>();
    children.forEach(child -> facts.add(child.sort));
    return new Sorted(rebuilt(code, code.op().withPremise(premise(facts, sort)), children), sort);
  }

  private @Nullable Sort result(Node form, List<Sorted> children) {
    Sort last = children.get(children.size() - 1).sort;
    return switch (form.head()) {
      case "!" ->
          form.count(":named") > 0 && hasLocal(children.get(0).code.term(), 0)
              ? null
              : children.get(0).sort;
      case "match" ->
          children.size() > 1
                  && children.get(0).sort != null
                  && children.stream().skip(1).allMatch(it -> Objects.equals(it.sort, last))
              ? last
              : null;
      default -> last;
    };
  }

  private static boolean hasLocal(Term term, int depth) {
    return term.op().kind() == Op.Kind.VARIABLE
        ? term.op().index() >= depth
        : term.free() != 0
            && IntStream.range(0, term.arity())
                .anyMatch(i -> hasLocal(term.child(i), depth + term.op().slot(i).binds()));
  }

  private Sorted clause(Expr clause, Node pattern, @Nullable Sort matched) {
    List<@Nullable Sort> bound = new ArrayList<>();
    for (int i = 0; i < clause.binders().size(); i++) {
      bound.add(
          matched == null || pattern.isAtom()
              ? matched
              : heads.field(pattern.child(0).text(), i, matched));
    }
    Sorted result = under(bound, clause.child(0));
    Op op = clause.op().withPremise(premise(Collections.singletonList(result.sort), result.sort));
    return new Sorted(rebuilt(clause, op, List.of(result)), result.sort);
  }

  private Sorted under(List<@Nullable Sort> bound, Expr code) {
    scope.addAll(bound);
    Sorted sorted = sorted(code);
    scope.subList(scope.size() - bound.size(), scope.size()).clear();
    return sorted;
  }

  /** A form over its sorted children, with the places closed that no parameter may take. */
  private Expr rebuilt(Expr form, Op op, List<Sorted> children) {
    List<Slot> slots = new ArrayList<>();
    for (int i = 0; i < op.arity(); i++) {
      Slot slot = op.slot(i);
      slots.add(
          restrictions.canBeArgument(children.get(i))
              ? slot
              : new Slot(slot.binds(), slot.timing(), Slot.Opening.NONE));
    }
    return with(op.withSlots(slots), form, children.stream().map(Sorted::code).toList());
  }

  private static Sorted staying(Expr code, List<Expr> children) {
    Op op =
        code.op().withSlots(Collections.nCopies(children.size(), Slot.CLOSED)).withRole(Role.STAYS);
    Obstacle obstacle = code.obstacle();
    return new Sorted(
        obstacle == null ? with(op, code, children) : with(op, code, children).blockedBy(obstacle),
        null);
  }

  static Expr with(Op op, Expr place, List<Expr> children) {
    return new Expr(op, place.start(), place.end(), children, place.binders());
  }

  private Premise premise(List<@Nullable Sort> children, @Nullable Sort result) {
    List<String> facts = new ArrayList<>(children.size());
    children.forEach(sort -> facts.add(fact(sort)));
    return TypeFacts.premise(facts, fact(result));
  }

  private String fact(@Nullable Sort sort) {
    return sort == null ? TypeFacts.NONE : sort.fact(resets);
  }
}
