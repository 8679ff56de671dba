package dev.refrain.dialect.smt;

import dev.refrain.dialect.Expr;
import dev.refrain.syntax.Node;
import dev.refrain.term.Effect;
import dev.refrain.term.Op;
import dev.refrain.term.Premise;
import dev.refrain.term.Role;
import dev.refrain.term.Symbol;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the function that a head means for the sorts of its operands: the script's, or a theory's.
 */
final class Heads {
  /**
   * A function at one use.
   *
   * @param name the operator of its head
   * @param theory its name if it is a theory's, and {@code const} for a constant array; else empty
   * @param isDefined whether the script gives it a body
   * @param effect above {@link Effect#PURE} for a predicate of Horn clauses, which no equation may
   *     move
   */
  record Callee(Op name, String theory, boolean isDefined, Effect effect, Sort result) {}

  final Set<String> mixing = new HashSet<>();

  private final SmtLowering lowering;
  private final SmtSemantics semantics;

  Heads(SmtLowering lowering, SmtSemantics semantics) {
    this.lowering = lowering;
    this.semantics = semantics;
  }

  /** Null if the use is not well sorted, or nothing is known of the head. */
  @Nullable Callee resolve(Expr head, List<Sort> operands) {
    Op op = head.op();
    Node node =
        op.kind() == Op.Kind.OPAQUE && head.obstacle() == null ? semantics.formOf(head) : null;
    if (op.kind() == Op.Kind.ATOM) {
      return lowering.functions(op.name()).isEmpty()
          ? ofTheory(op, Symbols.canonical(op.name()), List.of(), operands)
          : ofScript(op, operands);
    }
    if (node == null) {
      return null;
    }
    // In the head of a call it is a name, and so neither a site nor an argument.
    Op name = operands.isEmpty() ? op : op.withRole(Role.SHAPED);
    if (node.head().equals("as")) {
      return qualified(name, node, operands);
    }
    List<String> indices = Theories.indices(node);
    if (Theories.name(node).equals("is") && indices.size() == 1 && operands.size() == 1) {
      return lowering.functions(indices.get(0)).isEmpty()
          ? null
          : new Callee(name, "", false, Effect.PURE, Sort.BOOL);
    }
    return ofTheory(name, Theories.name(node), indices, operands);
  }

  private @Nullable Callee ofTheory(Op op, String name, List<String> indices, List<Sort> operands) {
    Rank.Use use = lowering.language().theories.applied(name, indices, operands);
    if (use != null && use.mixes()) {
      mixing.add(name);
    }
    // A name that the script declares in another scope means the theory's here.
    Op own =
        op.kind() == Op.Kind.ATOM
            ? Op.reference(op.name(), Symbol.topLevel(name), Effect.VALUE)
            : op;
    return use == null ? null : new Callee(own, name, false, Effect.PURE, use.result());
  }

  private @Nullable Callee ofScript(Op op, List<Sort> operands) {
    for (Script.Symbol symbol : lowering.functions(op.name())) {
      Rank rank = symbol.rank();
      Rank.Use use =
          rank == null || rank.operands().size() != operands.size()
              ? null
              : rank.applied(List.of(), operands);
      if (use != null) {
        Op name =
            Op.reference(
                op.name(),
                lowering.environment().meaning(symbol.spelling()).symbol(),
                Effect.VALUE);
        if (lowering.script().count(op.name()) > 1) {
          name =
              name.withPremise(
                  new Premise(
                      "which declaration a name means", List.of(Integer.toString(symbol.from()))));
        }
        // A function above a recursive one cannot call it.
        name = symbol.from() > lowering.time() ? name.withRole(Role.STAYS) : name;
        Effect effect = symbol.kind() == Script.Kind.RELATION ? Effect.READS : Effect.PURE;
        return new Callee(
            name,
            "",
            symbol.kind() == Script.Kind.DEFINED || symbol.kind() == Script.Kind.RECURSIVE,
            effect,
            use.result());
      }
    }
    return null;
  }

  /** As in {@code (as nil (List Int))}. */
  private @Nullable Callee qualified(Op op, Node node, List<Sort> operands) {
    Sort sort = lowering.script().sort(node.child(2), lowering.time(), List.of());
    boolean array = node.child(1).isAtom("const") && operands.size() == 1;
    boolean constructor =
        lowering.functions(node.child(1).text()).stream()
            .anyMatch(it -> it.kind() == Script.Kind.CONSTRUCTOR);
    return sort != null && (array || constructor)
        ? new Callee(op, array ? "const" : "", false, Effect.PURE, sort)
        : null;
  }

  /** The sort of a constructor's field in a value of some sort; null if it is not known. */
  @Nullable Sort field(String constructor, int index, Sort whole) {
    for (Script.Symbol symbol : lowering.functions(constructor)) {
      Rank rank = symbol.rank();
      if (rank != null && index < rank.operands().size()) {
        Rank.Use use =
            new Rank(List.of(), List.of(rank.result()), rank.operands().get(index))
                .applied(List.of(), List.of(whole));
        if (use != null) {
          return use.result();
        }
      }
    }
    return null;
  }

  /** The bare name of a predicate. */
  static Op reading(Op name) {
    return Op.reference(name.name(), name.symbol(), Effect.READS).withPremise(name.premise());
  }
}
