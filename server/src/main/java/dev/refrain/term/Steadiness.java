package dev.refrain.term;

/**
 * A variable is steady if no call can change it: it is assigned only by code that runs where it is
 * written, or not by the project at all. So a copy can stand in for it in code that does not assign
 * it, as long as that code is over when the call is.
 */
public final class Steadiness {
  private Steadiness() {}

  /** Whether an argument is a steady variable that a function may as well be given the value of. */
  public static boolean allows(Abstraction function, int hole, Term argument) {
    return argument.op().access() == Op.Access.STEADY_READ
        && isUsedAtOnce(function.pattern(), hole);
  }

  public static boolean assignsAny(Term code) {
    return code.contains(it -> it.op().access() == Op.Access.STEADY_TARGET);
  }

  private static boolean isUsedAtOnce(Term pattern, int hole) {
    Op parameter = Op.parameter(hole);
    for (int i = 0; i < pattern.arity(); i++) {
      Term child = pattern.child(i);
      if (child.contains(it -> it.op().equals(parameter))
          && (mayOutlast(pattern, i)
              || (child.arity() == 0 && pattern.op().slot(i).opening() == Slot.Opening.NONE)
              || !isUsedAtOnce(child, hole))) {
        return false;
      }
    }
    return true;
  }

  /** Whether a child may run after the code that it is part of has given its value. */
  public static boolean mayOutlast(Term code, int child) {
    Op op = code.op();
    Slot slot = op.slot(child);
    if (isNamedLoop(op) && slot.binds() > 0) {
      return !isOnlyCalled(code.child(child), slot.binds() - 1);
    }
    return slot.timing() == Slot.Timing.DELAYED
        || op.kind() == Op.Kind.OPAQUE
        || (slot.timing() != Slot.Timing.STRICT && isMacro(op));
  }

  /** Whether it is, or may be, the use of a macro that is not known to run its operands at once. */
  public static boolean isMacro(Op op) {
    return op.guess() != null
        || (op.role() != Role.DYNAMIC_CONTEXT
            && (op.kind() == Op.Kind.FORM || op.role() == Role.DEFINITION)
            && op.name().startsWith(Template.CHILD, 1));
  }

  /** Whether it is a loop whose first binder is a function that runs it again. */
  public static boolean isNamedLoop(Op op) {
    return op.role() == Role.LOOP
        && op.name().startsWith(" " + Template.BINDER, Template.keyword(op.name()).length() + 1);
  }

  private static boolean isOnlyCalled(Term code, int variable) {
    Op op = code.op();
    if (op.kind() == Op.Kind.VARIABLE) {
      return op.index() != variable;
    }
    for (int i = op.kind() == Op.Kind.CALL && code.child(0).arity() == 0 ? 1 : 0;
        i < code.arity();
        i++) {
      int inner = variable + op.slot(i).binds();
      if (mentions(code.child(i), inner)
          && (mayOutlast(code, i) || !isOnlyCalled(code.child(i), inner))) {
        return false;
      }
    }
    return true;
  }

  private static boolean mentions(Term code, int variable) {
    return code.free() < 0 || (variable < Long.SIZE && (code.free() >>> variable & 1) != 0);
  }
}
