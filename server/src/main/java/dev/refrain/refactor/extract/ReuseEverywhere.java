package dev.refrain.refactor.extract;

import dev.refrain.dialect.Expr;
import dev.refrain.egraph.Matches;
import dev.refrain.learn.Library;
import dev.refrain.learn.SearchGraph;
import dev.refrain.learn.Task;
import dev.refrain.program.Entry;
import dev.refrain.program.FormTerms;
import dev.refrain.program.Global;
import dev.refrain.program.Nodes;
import dev.refrain.program.Program;
import dev.refrain.program.Sizes;
import dev.refrain.program.graph.FileSet;
import dev.refrain.refactor.call.EditBuilder;
import dev.refrain.refactor.reuse.ExistingFunction;
import dev.refrain.refactor.reuse.Reuse;
import dev.refrain.refactor.reuse.UseExistingFunction;
import dev.refrain.refactor.reuse.UseFunctionsTogether;
import dev.refrain.rewrite.Change;
import dev.refrain.rewrite.Edit;
import dev.refrain.rewrite.Options;
import dev.refrain.syntax.Node;
import dev.refrain.term.Cancellation;
import dev.refrain.term.Guess;
import dev.refrain.term.Measure;
import dev.refrain.term.Pricing;
import dev.refrain.term.Symbol;
import dev.refrain.term.Term;
import dev.refrain.text.Lines;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * "Use existing function" as a batch job. Each function in turn is used everywhere, as one checked
 * edit of what the last left, until none saves more: a call can complete another function's body.
 */
public final class ReuseEverywhere {
  private record Use(int sites, int saving, List<Guess> guesses) {
    Use plus(Use other) {
      return new Use(
          sites + other.sites,
          saving + other.saving,
          Stream.concat(guesses.stream(), other.guesses.stream()).distinct().toList());
    }
  }

  private static final int SLIGHT_ATOMS = 3;

  private final Set<Path> editable;
  private final Options options;
  private final Measure measure;
  private final Map<Symbol, Use> uses = new LinkedHashMap<>();
  private final Set<String> equations = new TreeSet<>();
  private final Set<String> notices = new TreeSet<>();
  private final Map<FileSet, Task> tasks = new HashMap<>();
  private final Map<Task, SearchGraph> graphs = new HashMap<>();
  private final Program original;
  private Program program;
  private Change change = Change.NONE;

  /** Edits and measures only the given files. */
  public ReuseEverywhere(Program program, Set<Path> editable, Options options, Measure measure) {
    original = program;
    this.program = program;
    this.editable = editable;
    this.options = options;
    this.measure = measure;
  }

  /** The result lists the functions that got new calls. */
  public LearnedLibrary useInTurn() {
    for (boolean saved = true; saved; ) {
      saved = false;
      for (Symbol function : largestFirst()) {
        saved |= use(function);
      }
    }
    List<LearnedLibrary.Function> functions = new ArrayList<>();
    uses.forEach((symbol, use) -> functions.add(describe(global(symbol), use)));
    return new LearnedLibrary(
        size(original),
        size(program),
        functions,
        List.copyOf(equations),
        List.copyOf(notices),
        change);
  }

  /** Uses all the functions at once, which saves more, but pays no heed to the order of loading. */
  public ReuseEverywhere useTogether() {
    if (program.globals().isEmpty() || !program.dialect().hasStaticDefinitions()) {
      return this;
    }
    Global any = program.globals().iterator().next();
    UseFunctionsTogether plan = new UseFunctionsTogether(program, task(any), this::isEditable);
    Edit edit = plan.write(builder());
    if (edit.complete() && apply(edit.change(), edit.equations()) > 0) {
      plan.forEachSaving(
          (global, saving) ->
              uses.merge(global.symbol(), new Use(1, saving, List.of()), Use::plus));
    }
    return this;
  }

  /** A smaller function's call could break up the copies of a larger one. */
  private List<Symbol> largestFirst() {
    return program.globals().stream()
        .filter(this::mayHaveACopy)
        .sorted(Comparator.comparingInt(global -> -body(global).term().atoms()))
        .map(Global::symbol)
        .toList();
  }

  private boolean mayHaveACopy(Global global) {
    ExistingFunction function = ExistingFunction.of(global, program);
    if (function == null || isSlight(function)) {
      return false;
    }
    Task task = task(global);
    SearchGraph graph = graphs.computeIfAbsent(task, it -> new SearchGraph(Library.empty(it)));
    Matches matches = task.matches(function.abstraction());
    // Its own body is one match.
    return matches.count() > 1
        || (matches.count() == 1 && graph.weight(matches.root(0)) > 1)
        || !options.rules().isEmpty();
  }

  /**
   * Where only clear gains are taken, the likes of {@code (vector-ref x 1)} match by coincidence.
   */
  private boolean isSlight(ExistingFunction function) {
    Term pattern = function.abstraction().pattern();
    return program.dialect().pricing(measure).reluctance() > 0
        && pattern.atoms() <= SLIGHT_ATOMS
        && pattern.children().stream().distinct().count() == pattern.arity();
  }

  private boolean use(Symbol symbol) {
    Global global = global(symbol);
    Task task = task(global);
    Reuse reuse =
        new UseExistingFunction(program, files(global), options.library(), any -> task, builder())
            .everywhere(global, this::isEditable);
    List<Guess> guesses = reuse == null ? List.of() : reuse.change().guesses(program);
    int saving = reuse == null ? 0 : apply(reuse.change(), reuse.equations());
    if (reuse != null && saving > 0) {
      uses.merge(symbol, new Use(reuse.sites().size(), saving, guesses), Use::plus);
    }
    return saving > 0;
  }

  /** Makes a change if it saves something, and says how much. */
  private int apply(Change step, List<String> reliedOn) {
    Program next = step.isEmpty() ? program : step.apply(program);
    int saving = size(program) - size(next);
    if (saving > 0) {
      equations.addAll(reliedOn);
      change = change.then(original, step);
      program = next;
      tasks.clear();
      graphs.clear();
    }
    return saving;
  }

  private EditBuilder builder() {
    return new EditBuilder(program, options, null, Cancellation.NEVER);
  }

  private static Expr body(Global global) {
    return Objects.requireNonNull(global.definition().value());
  }

  private Global global(Symbol symbol) {
    return Objects.requireNonNull(program.global(symbol));
  }

  private FileSet files(Global global) {
    return program.graph().fileSet(global.location().path());
  }

  private Task task(Global global) {
    return tasks.computeIfAbsent(
        files(global),
        files -> {
          Pricing pricing = program.dialect().pricing(measure).withoutReluctance();
          Task task =
              Task.of(
                      FormTerms.terms(program.entries(files)),
                      options.rules(),
                      pricing,
                      options.maxArity(),
                      Cancellation.NEVER)
                  .regrouped(Cancellation.NEVER)
                  .whole();
          notices.addAll(task.notices());
          return task;
        });
  }

  private boolean isEditable(Entry entry) {
    return editable.contains(entry.source().path());
  }

  private int size(Program version) {
    return Sizes.of(version, version.entries().stream().filter(this::isEditable).toList(), measure);
  }

  private static LearnedLibrary.Function describe(Global global, Use use) {
    Expr function = global.definition().function();
    return new LearnedLibrary.Function(
        global.name(),
        function == null ? List.of() : function.binders().stream().map(Node::text).toList(),
        global.entry().text(body(global).span()),
        Lines.withLf(global.entry().text(Nodes.extent(global))),
        use.sites,
        use.saving,
        global.location().path(),
        /* existed= */ true,
        use.guesses,
        /* nameIsGuess= */ false);
  }
}
