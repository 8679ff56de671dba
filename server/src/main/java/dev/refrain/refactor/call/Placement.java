package dev.refrain.refactor.call;

import dev.refrain.dialect.Expr;
import dev.refrain.dialect.file.Key;
import dev.refrain.program.Entry;
import dev.refrain.program.Global;
import dev.refrain.program.Program;
import dev.refrain.rewrite.Place;
import dev.refrain.term.Abstraction;
import dev.refrain.term.Effect;
import dev.refrain.term.Op;
import dev.refrain.term.Slot;
import dev.refrain.term.Term;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Decides where each new function is defined, and whether one without parameters may be a constant.
 * A function used by one file goes above its first use; any other goes into the library file.
 */
final class Placement {
  /** How the forms use one function, directly or through other new ones. */
  private static final class Uses {
    /** The first form of each file that does. */
    final Map<Path, Entry> firstForms = new LinkedHashMap<>();

    /** Where the last such form of each file starts. */
    final Map<Path, Integer> lastForms = new HashMap<>();

    /** The forms that are sure to evaluate it while they load. */
    final Set<Entry> eager = new HashSet<>();
  }

  private final Program program;
  private final @Nullable Path library;
  private final Map<Abstraction, Term> bodies;
  private final Map<Entry, Term> rewritten;
  private final Map<Abstraction, Uses> uses = new HashMap<>();
  private final Map<Term, Map<Abstraction, Boolean>> calls = new HashMap<>();

  Placement(
      Program program,
      @Nullable Path library,
      Map<Abstraction, Term> bodies,
      Map<Entry, Term> rewritten) {
    this.program = program;
    this.library = library;
    this.bodies = bodies;
    this.rewritten = rewritten;
    rewritten.forEach(
        (entry, term) ->
            callsIn(term)
                .forEach(
                    (function, eager) -> {
                      Uses use = uses.computeIfAbsent(function, unused -> new Uses());
                      use.firstForms.putIfAbsent(entry.source().path(), entry);
                      use.lastForms.merge(
                          entry.source().path(), entry.placed().offset(), Math::max);
                      if (eager) {
                        use.eager.add(entry);
                      }
                    }));
  }

  /** The functions that a term reaches, each with whether evaluating the term surely calls it. */
  private Map<Abstraction, Boolean> callsIn(Term term) {
    Map<Abstraction, Boolean> found = term.hasLearnedCall() ? calls.get(term) : Map.of();
    if (found != null) {
      return found;
    }
    Map<Abstraction, Boolean> all = new HashMap<>();
    Op op = term.op();
    if (op.kind() == Op.Kind.LEARNED) {
      all.putAll(callsIn(Objects.requireNonNull(bodies.get(op.abstraction()))));
      all.put(op.abstraction(), true);
    }
    for (int i = 0; i < term.arity(); i++) {
      boolean strict = op.slot(i).timing() == Slot.Timing.STRICT;
      callsIn(term.child(i))
          .forEach((function, eager) -> all.merge(function, eager && strict, Boolean::logicalOr));
    }
    calls.put(term, all);
    return all;
  }

  /** The functions that are called, in order of rank. */
  SortedSet<Abstraction> functions() {
    return new TreeSet<>(uses.keySet());
  }

  Place place(Abstraction function) {
    Map<Path, Entry> firstForms = usesOf(function).firstForms;
    Entry first = firstForms.values().iterator().next();
    if (firstForms.size() > 1 && library != null) {
      if (!firstForms.containsKey(library)) {
        // The same for every function, or they would not share a place and keep their order.
        Entry model = rewritten.keySet().iterator().next();
        return Place.atEnd(library, program, model.source().tree().lineEnding());
      }
      first = firstForms.get(library);
    }
    Term term = Objects.requireNonNull(rewritten.get(first));
    return Place.above(
        first,
        firstUse(function, term, first.expr()),
        usesOf(function).lastForms.getOrDefault(first.source().path(), 0),
        program);
  }

  /** Where in a form the first call that reaches a function is. */
  private int firstUse(Abstraction function, Term term, Expr written) {
    for (int i = 0; term.op().equals(written.op()) && i < term.arity(); i++) {
      if (callsIn(term.child(i)).containsKey(function)) {
        return firstUse(function, term.child(i), written.child(i));
      }
    }
    return written.start();
  }

  /**
   * A constant is evaluated when its file loads. It may fail, so that must be just where the file
   * evaluated it anyway, and below every definition that it needs.
   */
  boolean canBeConstant(Abstraction function, Place place) {
    Term pattern = function.pattern();
    if (function.arity() > 0
        || !program.dialect().builder().has(Key.CONSTANT)
        || program.dialect().can(Effect.READS)) {
      return false;
    }
    Uses use = usesOf(function);
    Entry first = use.firstForms.get(place.path());
    if (pattern.effect() != Effect.VALUE && (first == null || !use.eager.contains(first))) {
      return false;
    }
    for (Global needed : program.references().neededBy(pattern, place.path())) {
      Path path = needed.entry().source().path();
      boolean loaded =
          path.equals(place.path())
              ? needed.entry().placed().end() <= place.offset()
              : path.equals(library);
      if (!loaded) {
        return false;
      }
    }
    return true;
  }

  private Uses usesOf(Abstraction function) {
    return Objects.requireNonNull(uses.get(function));
  }
}
