package dev.refrain.refactor.dedupe;

import static java.util.Objects.requireNonNull;

import dev.refrain.copies.Family;
import dev.refrain.dialect.Expr;
import dev.refrain.placement.Wiring;
import dev.refrain.program.Entry;
import dev.refrain.program.Global;
import dev.refrain.program.Nodes;
import dev.refrain.program.Program;
import dev.refrain.program.Refusal;
import dev.refrain.refactor.call.EditBuilder;
import dev.refrain.refactor.extract.Call;
import dev.refrain.refactor.extract.Extraction;
import dev.refrain.refactor.extract.Extractor;
import dev.refrain.refactor.extract.Revision;
import dev.refrain.refactor.reuse.ExistingFunction;
import dev.refrain.rewrite.Change;
import dev.refrain.rewrite.Edit;
import dev.refrain.rewrite.EditCache;
import dev.refrain.rewrite.Options;
import dev.refrain.rewrite.Site;
import dev.refrain.term.Abstraction;
import dev.refrain.term.Cancellation;
import dev.refrain.term.Role;
import dev.refrain.term.Term;
import dev.refrain.text.Location;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Copies of a function that exists become calls of it. A private twin that would then only hand its
 * arguments on gives way to it altogether.
 */
final class ExistingUse {
  private final Program program;
  private final Options options;
  private final EditCache cache;

  /** The functions by the size of their bodies, which a pattern of theirs has too. */
  private final Map<Integer, List<Global>> bySize = new HashMap<>();

  ExistingUse(Program program, Options options, EditCache cache) {
    this.program = program;
    this.options = options;
    this.cache = cache;
    for (Global global : program.globals().stream().flatMap(it -> it.arities().stream()).toList()) {
      Expr body = global.definition().value();
      if (body != null) {
        bySize.computeIfAbsent(body.term().atoms(), size -> new ArrayList<>()).add(global);
      }
    }
  }

  /** The functions whose body a family's sites spell out. */
  List<ExistingFunction> matching(Family family) {
    Term pattern = family.function().pattern();
    List<ExistingFunction> found = new ArrayList<>();
    for (Global global :
        bySize.getOrDefault(pattern.atoms() - (family.function().isRun() ? 1 : 0), List.of())) {
      Term body = requireNonNull(global.definition().value()).term();
      boolean mayFit =
          body.op().isLink()
              ? first(body).equals(first(pattern))
              : body.op().name().equals(pattern.op().name());
      ExistingFunction function = mayFit ? ExistingFunction.inAnyOrder(global, program) : null;
      if (function != null && isAlike(function.abstraction().pattern(), pattern)) {
        found.add(function);
      }
    }
    return found;
  }

  private static String first(Term code) {
    return (code.op().isLink() ? code.child(0) : code).op().name();
  }

  private static boolean isAlike(Term one, Term other) {
    boolean alike = one.op().plain().equals(other.op().plain());
    for (int i = 0; alike && i < one.arity(); i++) {
      alike = isAlike(one.child(i), other.child(i));
    }
    return alike;
  }

  /** Null if no other site can call the function. */
  @Nullable Extraction use(
      ExistingFunction function, Family family, Revision revision, Cancellation cancellation) {
    Global global = function.global();
    if ((revision.name() != null && !revision.name().equals(global.name()))
        || revision.parameters() != null
        || revision.order() != null) {
      throw new Refusal(
          "'"
              + global.name()
              + "' exists already; rename it or its parameters where it is defined");
    }
    Wiring wiring = new Wiring(program, global.location().path(), global.name());
    List<Call> calls =
        Call.of(family).stream()
            .filter(call -> revision.sites() == null || revision.sites().contains(call.location()))
            .filter(
                call ->
                    canCall(function, call)
                        && Extractor.canReorder(
                            family.function(), List.of(call), function.callee().holes()))
            .filter(call -> wiring.connect(call.location()))
            .toList();
    if (calls.isEmpty()) {
      return null;
    }
    Edit edit =
        new EditBuilder(program, options, cache, cancellation)
            .call(
                global,
                family.function(),
                function.callee(),
                Call.rewrite(family.function(), calls));
    if (!edit.complete()) {
      throw edit.refusals().get(0);
    }
    return finish(
        program,
        family.function(),
        global,
        edit.change(),
        edit.sites(),
        wiring,
        other -> {
          Extraction revised = use(function, family, other, Cancellation.NEVER);
          if (revised == null) {
            throw new Refusal("no site is left to rewrite");
          }
          return revised;
        });
  }

  /** Whether each site is the function's own body, or can call it. */
  boolean reachesAll(ExistingFunction function, Family family) {
    Global global = function.global();
    Wiring wiring = new Wiring(program, global.location().path(), global.name());
    return Call.of(family).stream()
        .allMatch(
            call ->
                isIn(global, call) || (canCall(function, call) && wiring.connect(call.location())));
  }

  static boolean isIn(Global global, Call call) {
    return call.entry().equals(global.entry()) && Nodes.extent(global).contains(call.span());
  }

  private boolean canCall(ExistingFunction function, Call call) {
    Global global = function.global();
    Location definition = global.entry().locate(Nodes.extent(global));
    Location site = call.location();
    if (!site.path().equals(definition.path())) {
      return canName(program, global, site.path());
    }
    return site.span().start() >= definition.span().end() || function.isCallableFrom(call.entry());
  }

  /**
   * Whether a function's name means it in a file, or is free to once it is exported and imported.
   */
  static boolean canName(Program program, Global global, Path file) {
    Global named = program.global(file, global.name());
    if (named != null && named.location().equals(global.location())) {
      return true;
    }
    // A new export reaches every importer, so none may have the name already.
    boolean exported = program.graph().isExported(global.location().path(), global.name());
    List<Path> own = program.graph().loadedWith(global.location().path());
    List<Path> reached = exported ? program.graph().loadedWith(file) : List.copyOf(program.paths());
    return !program.lowering(file).isReserved(global.name())
        && program.filesWith(global.name()).stream()
            .noneMatch(
                path ->
                    reached.contains(path)
                        && !own.contains(path)
                        && mayName(program, path, global.name()));
  }

  /** Whether a file has a word anywhere but as a quoted symbol. */
  private static boolean mayName(Program program, Path file, String word) {
    int written = requireNonNull(program.source(file)).words().getOrDefault(word, 0);
    int[] quoted = {0};
    for (Entry entry : program.entries(file)) {
      entry
          .expr()
          .forEach(
              it ->
                  quoted[0] +=
                      it.op().role() == Role.QUOTED_SYMBOL && it.op().name().equals("'" + word)
                          ? 1
                          : 0);
    }
    return written > quoted[0];
  }

  private static Global sameArity(Global now, Global earlier) {
    int count = requireNonNull(earlier.definition().function()).binders().size();
    return now.arities().stream()
        .filter(
            it ->
                it.definition().function() != null
                    && it.definition().function().binders().size() == count)
        .findFirst()
        .orElse(now);
  }

  /**
   * Adds the wiring to a change that calls a function, and removes the twins that are left idle.
   */
  static Extraction finish(
      Program program,
      Abstraction pattern,
      Global kept,
      Change calls,
      List<Site> sites,
      Wiring wiring,
      Function<Revision, Extraction> reviser) {
    ForwarderRemoval removal =
        new ForwarderRemoval(program, calls.then(program, wiring.change().after(calls)));
    List<String> notes = new ArrayList<>(wiring.notes());
    for (Site site : sites) {
      Global twin = removal.remove(site.location());
      if (twin != null) {
        notes.add("'" + twin.name() + "' is removed, and its callers call '" + kept.name() + "'.");
      }
    }
    return Extraction.measured(
        pattern,
        program,
        removal.change(),
        removal.after(),
        sameArity(requireNonNull(removal.after().global(kept.symbol())), kept),
        /* nameIsGuess= */ false,
        sites,
        notes,
        reviser);
  }
}
