package dev.refrain.dialect.smt;

import dev.refrain.dialect.Expr;
import dev.refrain.dialect.file.DialectFile;
import dev.refrain.dialect.smt.Sorter.Sorted;
import dev.refrain.term.Op;
import dev.refrain.term.Role;
import dev.refrain.term.Slot;
import dev.refrain.term.Term;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** What keeps a script in its logic, and acceptable to the solvers, whatever is made a function. */
final class Restrictions {
  private final Logic logic;
  private final Set<String> scaling;
  private final Set<String> numeric;
  private final Set<String> converting;
  private final Set<String> noParameters;

  Restrictions(DialectFile file, Logic logic) {
    this.logic = logic;
    scaling = file.list("scaling");
    numeric = file.list("numeric");
    converting = file.list("converting");
    noParameters = file.list("no-parameters");
  }

  /** Whether an operand must stay spelled as it is, like the 2 of {@code (* 2 x)}. */
  boolean fixes(Heads.Callee callee, Sorted operand) {
    String name = callee.theory();
    boolean needsNumber =
        logic.differences()
            || converting.contains(name)
            || (logic.linear() && scaling.contains(name));
    return name.equals("const") || (needsNumber && isNumber(operand.code().term()));
  }

  /** Whether a term is a number that is written out, such as {@code (/ (- 1) 3)}. */
  private boolean isNumber(Term term) {
    Op op = term.op();
    if (op.kind() != Op.Kind.CALL) {
      return op.role() == Role.NUMBER && !op.name().startsWith("#");
    }
    return numeric.contains(term.child(0).op().name())
        && term.children().stream().skip(1).allMatch(this::isNumber);
  }

  boolean canBeArgument(Sorted operand) {
    Sort sort = operand.sort();
    Term term = operand.code().term();
    return sort != null
        && !noParameters.contains(sort.name)
        && !term.op().keepsItsShape()
        && !(logic.differences() && isNumber(term));
  }

  /**
   * A product of two unknowns is linear only if one of them is defined as a number, so it stays.
   */
  Role role(Heads.Callee callee, List<Sorted> operands) {
    if (logic.linear() && scaling.contains(callee.theory())) {
      long unknown =
          operands.stream()
              .skip(callee.theory().equals("*") ? 0 : 1)
              .filter(it -> !isNumber(it.code().term()))
              .count();
      if (unknown > (callee.theory().equals("*") ? 1 : 0)) {
        return Role.STAYS;
      }
    }
    return logic.differences() && callee.result().isNumber()
        ? Role.SHAPED
        : logic.ordered() ? Role.ORDERED : Role.NONE;
  }

  /** The same code, of which no part can become a call or an argument. */
  static Expr shaped(Expr code) {
    Op op = code.op();
    if (op.kind() == Op.Kind.ATOM || op.kind() == Op.Kind.VARIABLE || op.staysInPlace()) {
      return code;
    }
    List<Slot> slots =
        IntStream.range(0, op.arity())
            .mapToObj(op::slot)
            .map(it -> new Slot(it.binds(), it.timing(), Slot.Opening.NONE))
            .toList();
    return Sorter.with(
        op.withSlots(slots).withRole(Role.SHAPED),
        code,
        code.children().stream().map(Restrictions::shaped).toList());
  }
}
