package dev.refrain.refactor.reuse;

import dev.refrain.dialect.Expr;
import dev.refrain.program.Entry;
import dev.refrain.program.Global;
import dev.refrain.program.Portability;
import dev.refrain.program.Program;
import dev.refrain.rewrite.Callee;
import dev.refrain.syntax.Node;
import dev.refrain.term.Abstraction;
import dev.refrain.term.Effect;
import dev.refrain.term.Measure;
import dev.refrain.term.Op;
import dev.refrain.term.Role;
import dev.refrain.term.Term;
import dev.refrain.text.Location;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A definition of the program, seen as a pattern that other code may spell out. */
public final class ExistingFunction {

  private final Global global;
  private final Program program;
  private final Abstraction abstraction;
  private final Callee callee;
  private @Nullable Collection<Global> needs;

  private ExistingFunction(Global global, Program program, Abstraction abstraction, Callee callee) {
    this.global = global;
    this.program = program;
    this.abstraction = abstraction;
    this.callee = callee;
  }

  /**
   * Null if the definition cannot be seen into, names itself, ignores a parameter, or has nothing
   * to spell out.
   */
  public static @Nullable ExistingFunction of(Global global, Program program) {
    ExistingFunction function = inAnyOrder(global, program);
    List<Integer> holes = function == null ? List.of() : function.callee.holes();
    return !program.dialect().can(Effect.WRITES) || holes.equals(holes.stream().sorted().toList())
        ? function
        : null;
  }

  /** The same, even if a call would run its arguments in another order than the body does. */
  public static @Nullable ExistingFunction inAnyOrder(Global global, Program program) {
    Expr value = global.definition().value();
    Expr function = global.definition().function();
    Effect unknownCall = program.dialect().pricing(Measure.ATOMS).unknownCall();

    if (value == null
        || !global.entry().isSound()
        || !isCode(value.op())
        || mentions(value.term(), global.name())
        || (function == null && program.dialect().can(Effect.READS))) {
      return null;
    }
    BodyPattern pattern =
        new BodyPattern(function == null ? 0 : function.binders().size(), unknownCall);
    Term body = pattern.of(value.term());
    List<Integer> holes = pattern.holes();
    if (body == null || !isCode(body.op()) || holes.contains(-1)) {
      return null;
    }
    return new ExistingFunction(
        global,
        program,
        new Abstraction(body),
        new Callee(
            global.name(),
            holes,
            function == null ? List.of() : function.binders().stream().map(Node::text).toList(),
            function == null,
            List.of(),
            global.location().path()));
  }

  private static boolean isCode(Op op) {
    return op.canBeSite() || op.role() == Role.DEFINITION;
  }

  private static boolean mentions(Term term, String name) {
    return term.contains(part -> part.op().kind() == Op.Kind.ATOM && part.op().name().equals(name));
  }

  public Global global() {
    return global;
  }

  public Abstraction abstraction() {
    return abstraction;
  }

  public Callee callee() {
    return callee;
  }

  /**
   * Whether a call from this form neither makes a cycle nor may run before the definition loads.
   */
  public boolean isCallableFrom(Entry caller) {
    Entry definer = global.entry();
    if (caller.source().equals(definer.source())
        && Portability.notYetKnown(
                program, List.of(global.name()), caller.source().path(), caller.placed().offset())
            .isPresent()) {
      return false;
    }
    Location written = definer.locate(definer.expr().span());
    if (!Portability.keepsCharacters(program, written, caller.source().path())) {
      return false;
    }
    if (needs == null) {
      needs = program.references().closure(program.references().usedBy(global));
    }
    if (caller.equals(definer)
        || needs.stream().anyMatch(needed -> needed.entry().equals(caller))) {
      return false;
    }
    return !caller.source().equals(definer.source())
        || program.entries(caller.source().path()).stream()
            .filter(
                entry ->
                    entry.placed().offset() >= caller.placed().offset()
                        && entry.placed().offset() < definer.placed().offset())
            .allMatch(
                entry ->
                    entry.expr().term().effect() == Effect.VALUE
                        && !entry.item().definitions().isEmpty());
  }
}
