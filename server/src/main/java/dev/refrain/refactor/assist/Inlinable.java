package dev.refrain.refactor.assist;

import dev.refrain.language.Expr;
import dev.refrain.language.Global;
import dev.refrain.language.Program;
import dev.refrain.refactor.assist.Occurrence.Role;
import dev.refrain.term.Effect;
import dev.refrain.term.Op;
import dev.refrain.term.Term;
import java.util.List;

/** Decides whether a definition may take the place of its uses. */
final class Inlinable {
  private Inlinable() {}

  /**
   * Refuses unless a definition can be inlined at some of its uses.
   *
   * @param occurrences all of its name's
   */
  static void require(
      Program program, Global global, List<Occurrence> occurrences, List<Occurrence> uses) {
    String name = "'" + global.name() + "'";
    Expr value = global.definition().value();
    if (Editable.hasError(global.entry())) {
      throw new Refusal("the definition of " + name + " has an error");
    }
    if (value == null || program.lowering().isKeyword(global.name())) {
      throw new Refusal("the definition of " + name + " cannot be seen into");
    }
    if (occurrences.stream().filter(it -> it.role() == Role.DECLARATION).count() > 1) {
      throw new Refusal(name + " is defined more than once");
    }
    if (Nodes.leaves(global.entry(), value.span()).stream()
        .anyMatch(leaf -> !program.lowering().namesHiddenIn(leaf.text()).isEmpty())) {
      throw new Refusal(name + " uses a macro that is not hygienic");
    }
    if (occurrences.stream()
        .anyMatch(it -> it.entry().equals(global.entry()) && value.span().contains(it.span()))) {
      throw new Refusal(name + " is recursive");
    }
    uses.stream()
        .filter(it -> it.role() == Role.CALL || it.role() == Role.USE)
        .findFirst()
        .ifPresent(Inlinable::requireUnassigned);
    if (global.definition().function() == null) {
      requireRepeatable(program, global.name(), value.term());
    } else if (!program.lowering().isPure()
        && uses.stream().anyMatch(use -> use.role() == Role.USE)) {
      throw notTheOriginal(global.name());
    }
  }

  /** A form such as {@code define-public} does more than define. */
  static void requireRemovable(Global global) {
    if (!Nodes.covering(global.entry(), Nodes.extent(global)).head().equals("define")) {
      throw new Refusal("'" + global.name() + "' may be used outside the project");
    }
  }

  static void requireUnassigned(Occurrence use) {
    if (!Nodes.expression(use.entry(), use.span()).op().effect().atMost(Effect.PURE)) {
      throw new Refusal("'" + use.name() + "' may be assigned another value");
    }
  }

  /** Refuses unless evaluating a name's value again, later, is as good as using the name. */
  static void requireRepeatable(Program program, String name, Term value) {
    if (!value.effect().atMost(Effect.PURE)) {
      throw new Refusal(
          "evaluating '" + name + "' again could give another value, or have an effect");
    }
    if (value.contains(part -> hasIdentity(program, part.op()))) {
      throw notTheOriginal(name);
    }
  }

  private static Refusal notTheOriginal(String name) {
    return new Refusal("a copy of '" + name + "' could be told from the original");
  }

  /** Whether {@code eq?} could tell apart what two copies of an operator make. */
  static boolean hasIdentity(Program program, Op op) {
    boolean object =
        switch (op.kind()) {
          case ATOM -> op.name().startsWith("\"");
          case OPAQUE -> op.name().contains("(");
          case FORM -> op.effect() == Effect.VALUE;
          default -> false;
        };
    return object && !program.lowering().isPure();
  }
}
