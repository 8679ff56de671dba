package dev.refrain.refactor.inline;

import dev.refrain.code.Code;
import dev.refrain.code.Trivia;
import dev.refrain.dialect.Expr;
import dev.refrain.program.Editable;
import dev.refrain.program.Entry;
import dev.refrain.program.Global;
import dev.refrain.program.Occurrence;
import dev.refrain.program.Occurrence.Role;
import dev.refrain.program.Program;
import dev.refrain.program.Refusal;
import dev.refrain.rewrite.Change;
import dev.refrain.rewrite.print.CodeReader;
import dev.refrain.term.Op;
import dev.refrain.text.Location;
import dev.refrain.text.Span;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Replaces a call by the function's body, or a constant or a {@code let}'s variable by its value.
 * The binding stays, so the last use of a variable is left to {@link InlineVariable}.
 *
 * <pre>
 * (define (scale n shape) (T shape (M n 0 0 0)))
 * (|scale 2 c)                                    (T c (M 2 0 0 0))
 * </pre>
 *
 * <p>An argument runs when and as often as it did, as far as anything can tell: one that the body
 * might skip is bound by a {@code let}. A {@code lambda} that the body only calls is opened in
 * turn, so inlining undoes an extraction. A binder that would capture a name is renamed. A function
 * that calls itself is refused, but not one that only leads back to itself: code extracted from a
 * recursive function does that.
 *
 * @param name what is inlined
 * @param uses how many of its uses the change replaces
 */
public record Inline(String name, int uses, Change change) {
  /**
   * Inlines the use at the cursor: a name, or the call whose bracket it is on.
   *
   * @throws Refusal with the reason, if that cannot be done
   */
  public static Inline one(Program program, Location cursor) {
    Occurrence use = target(program, cursor);
    if (use.role() == Role.DECLARATION) {
      throw new Refusal("this is the definition of '" + use.name() + "', not a use");
    }
    Editable.require(use);
    if (use.isLocal()) {
      LocalBinding binding = LocalBinding.of(program, use);
      if (binding.uses().size() == 1) {
        throw new Refusal("this is the last use of '" + use.name() + "'; use Inline variable");
      }
      binding.requireFitAt(program, List.of(use));
      Inlinable.requireRepeatable(program, use.name(), binding.value().term());
      Code form = new CodeReader(program, use.entry()).form();
      Code value = Trivia.without(form.find(binding.value().span()), comment -> true);
      Inlining inlining = new Inlining(program, List.of(), false);
      inlining.substitute(
          binding, form.replacing(use.span(), name -> value.inPlaceOf(use.span(), List.of())));
      return new Inline(use.name(), 1, inlining.change());
    }
    Global global = definition(program, use);
    Inlinable.require(program, global, program.references().like(use), List.of(use));
    requireArity(global, use);
    Inlining inlining = new Inlining(program, List.of(global), false);
    inlining.rewrite(use.entry(), use.span()::equals);
    return new Inline(use.name(), 1, inlining.change());
  }

  /**
   * Inlines every use of the name at the cursor, and removes its definition.
   *
   * @throws Refusal with the reason, if any of that cannot be done
   */
  public static Inline all(Program program, Location cursor) {
    Occurrence target = target(program, cursor);
    Global global = definition(program, target);
    List<Occurrence> occurrences = program.references().like(target);
    List<Occurrence> uses =
        occurrences.stream().filter(it -> it.role() != Role.DECLARATION).toList();
    Inlinable.require(program, global, occurrences, uses);
    new Editable(program).requireAll(occurrences);
    Inlining inlining = new Inlining(program, List.of(global), true);
    Set<Entry> done = new HashSet<>();
    for (Occurrence use : uses) {
      requireArity(global, use);
      if (done.add(use.entry())) {
        inlining.rewrite(use.entry(), span -> true);
      }
    }
    inlining.remove(List.of(global));
    return new Inline(global.name(), uses.size(), inlining.change());
  }

  private static Occurrence target(Program program, Location cursor) {
    return program
        .references()
        .at(cursor)
        .or(() -> headOfCallAt(program, cursor).flatMap(program.references()::at))
        .orElseThrow(() -> new Refusal("there is no call or constant here to inline"));
  }

  /** Where the name is of the call on whose opening bracket a cursor is. */
  private static Optional<Location> headOfCallAt(Program program, Location cursor) {
    Entry entry = program.entryAt(cursor.path(), cursor.span().start());
    if (entry == null) {
      return Optional.empty();
    }
    int start = cursor.span().start() - entry.placed().offset();
    return entry.expr().pathTo(new Span(start, start + 1)).stream()
        .filter(
            call ->
                call.start() == start
                    && call.op().kind() == Op.Kind.CALL
                    && call.child(0).children().isEmpty())
        .map(call -> entry.locate(call.child(0).span()))
        .findFirst();
  }

  private static Global definition(Program program, Occurrence occurrence) {
    Global global = program.references().definition(occurrence);
    if (occurrence.isLocal() || global == null) {
      String kind = occurrence.isLocal() ? "a local variable" : "a primitive";
      throw new Refusal("'" + occurrence.name() + "' is " + kind + ", not a definition");
    }
    return global;
  }

  private static void requireArity(Global global, Occurrence use) {
    Expr function = global.definition().function();
    if (function == null || use.role() != Role.CALL) {
      return;
    }
    List<Expr> path = use.entry().expr().pathTo(use.span());
    Expr call = path.get(path.size() - 2);
    if (call.op()
            .inOrderOf(
                function.op().keys(),
                function.binders().size(),
                call.children().subList(1, call.children().size()))
        == null) {
      throw new Refusal(
          "the call of '%s' at %s has the wrong number of arguments"
              .formatted(use.name(), use.place()));
    }
  }
}
