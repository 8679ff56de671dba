package dev.refrain.refactor.extract;

import dev.refrain.copies.Family;
import dev.refrain.naming.NewNames;
import dev.refrain.naming.ParameterOrder;
import dev.refrain.placement.Home;
import dev.refrain.placement.Homes;
import dev.refrain.placement.Wiring;
import dev.refrain.program.Entry;
import dev.refrain.program.Program;
import dev.refrain.program.Refusal;
import dev.refrain.program.Sizes;
import dev.refrain.refactor.call.Choices;
import dev.refrain.refactor.call.EditBuilder;
import dev.refrain.rewrite.Change;
import dev.refrain.rewrite.Edit;
import dev.refrain.rewrite.EditCache;
import dev.refrain.rewrite.NewFunction;
import dev.refrain.rewrite.Options;
import dev.refrain.term.Abstraction;
import dev.refrain.term.Cancellation;
import dev.refrain.term.Measure;
import dev.refrain.term.Term;
import dev.refrain.text.Location;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Defines one function for some given sites, where they can all reach it, and calls it there. Each
 * method refuses with the reason if that cannot be done.
 */
public final class Extractor {
  private final Program program;
  private final Options options;
  private final EditCache cache;
  private final @Nullable Location model;

  public Extractor(Program program, Options options, EditCache cache) {
    this(program, options, cache, null);
  }

  /** The code at the model, if that is among the sites, becomes the body and keeps its names. */
  public Extractor(Program program, Options options, EditCache cache, @Nullable Location model) {
    this.model = model;
    this.program = program;
    this.options = options;
    this.cache = cache;
  }

  /** Of the sites that cannot share a file with the first, only as many as can are rewritten. */
  public Extraction extract(Family family, Revision revision, Cancellation cancellation) {
    return extract(family.function(), Call.of(family), revision, cancellation);
  }

  /** The same, with the holes offered in a given order. */
  public Extraction extract(
      Family family, List<Integer> offered, Revision revision, Cancellation cancellation) {
    return extract(family.function(), Call.of(family), offered, revision, cancellation);
  }

  public Extraction extract(
      Abstraction function,
      Map<Entry, Term> rewritten,
      Revision revision,
      Cancellation cancellation) {
    return extract(function, Call.in(rewritten), revision, cancellation);
  }

  /** The home that most of the calls can reach. */
  public Home home(List<Call> calls) {
    return new Homes(
            program, calls.stream().map(Call::location).toList(), calls.get(0).sharedWords(program))
        .best();
  }

  private Extraction extract(
      Abstraction function, List<Call> all, Revision revision, Cancellation cancellation) {
    return extract(function, all, naturalOrder(function, all), revision, cancellation);
  }

  /** The order of the holes that the author would choose, if the arguments' effects allow it. */
  private List<Integer> naturalOrder(Abstraction function, List<Call> calls) {
    List<Integer> asUsed = IntStream.range(0, function.arity()).boxed().toList();
    if (!program.dialect().isHandWritten() || calls.isEmpty()) {
      return asUsed;
    }
    List<Integer> order =
        ParameterOrder.of(
            function,
            calls.stream()
                .sorted(Comparator.comparing(it -> !it.location().equals(model)))
                .map(it -> it.example(function))
                .toList());
    return canReorder(function, calls, order) ? order : asUsed;
  }

  private Extraction extract(
      Abstraction function,
      List<Call> all,
      List<Integer> offered,
      Revision revision,
      Cancellation cancellation) {
    List<Call> calls = keep(all, revision.sites());
    Home home = program.dialect().hasStaticDefinitions() ? null : home(calls);
    calls = home == null ? calls : keep(calls, Set.copyOf(home.sites()));
    Program target = home == null ? program : home.program();
    requireSound(
        revision, function, calls, home == null ? calls.get(0).location().path() : home.file());
    List<String> names = revision.parameters();
    List<Integer> order =
        revision.order() == null ? offered : revision.order().stream().map(offered::get).toList();
    if (!canReorder(function, calls, order)) {
      throw new Refusal("in that order, the arguments' effects would happen in another order too");
    }
    Choices choices =
        new Choices(
            revision.name(),
            names == null
                ? null
                : offered.stream().sorted().map(hole -> names.get(offered.indexOf(hole))).toList(),
            order,
            home == null ? null : home.place(),
            model);
    Edit edit =
        new EditBuilder(target, options, cache, cancellation)
            .define(
                Map.of(function, function.pattern()),
                Call.rewrite(function, calls),
                Map.of(function, choices));
    NewFunction written = edit.functions().get(function);
    if (written == null || (home != null && !edit.complete())) {
      throw edit.refusals().get(0);
    }
    Location name = Objects.requireNonNull(edit.namePlaces().get(function));
    Wiring wiring = home == null ? null : home.wiring(written.name());
    Change change = edit.change();
    if (wiring != null) {
      Change imports = wiring.change().after(change);
      name = imports.moved(name);
      change = Change.creating(program, target).then(program, change).then(program, imports);
    }
    Change whole = change;
    int saving =
        edit.saving() - (wiring == null ? 0 : wiring.atoms() + size(target) - size(program));
    return new Extraction(
        function,
        new Extraction.Target(
            written,
            name,
            whole,
            edit.equations(),
            wiring == null ? List.of() : wiring.notes(),
            whole.guesses(program),
            null),
        edit.sites(),
        size(program),
        saving,
        () -> whole,
        other -> extract(function, all, offered, other, Cancellation.NEVER));
  }

  private static int size(Program program) {
    return Sizes.of(program, Measure.ATOMS);
  }

  private static List<Call> keep(List<Call> calls, @Nullable Set<Location> wanted) {
    List<Call> kept =
        calls.stream().filter(call -> wanted == null || wanted.contains(call.location())).toList();
    if (kept.isEmpty()) {
      throw new Refusal("no site is left to rewrite");
    }
    return kept;
  }

  private void requireSound(Revision revision, Abstraction function, List<Call> calls, Path home) {
    if (revision.name() != null) {
      NewNames.requireGlobal(program, home, revision.name());
    }
    List<String> names = revision.parameters();
    if (names != null && names.size() != function.arity()) {
      throw new Refusal(
          "the function has " + function.arity() + " parameters, not " + names.size());
    }
    if (names != null) {
      NewNames.requireParameters(program, home, names, calls.get(0).sharedWords(program));
    }
    List<Integer> order = revision.order();
    List<Integer> offered = IntStream.range(0, function.arity()).boxed().toList();
    if (order != null && !order.stream().sorted().toList().equals(offered)) {
      throw new Refusal("the new order must have each parameter once");
    }
  }

  /** Whether arguments can be written in another order without anything being able to tell. */
  public static boolean canReorder(Abstraction function, List<Call> calls, List<Integer> order) {
    return calls.stream()
        .allMatch(
            call ->
                function.allowsOrder(
                    call.arguments().stream().map(it -> it.term()).toList(), order));
  }
}
