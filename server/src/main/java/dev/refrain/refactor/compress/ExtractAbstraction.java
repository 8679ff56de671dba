package dev.refrain.refactor.compress;

import dev.refrain.learn.Task;
import dev.refrain.memo.Memo;
import dev.refrain.program.Entry;
import dev.refrain.program.Program;
import dev.refrain.program.Refusal;
import dev.refrain.refactor.call.Choices;
import dev.refrain.refactor.call.EditBuilder;
import dev.refrain.refactor.extract.Extraction;
import dev.refrain.refactor.extract.Extractor;
import dev.refrain.refactor.extract.Revision;
import dev.refrain.rewrite.Change;
import dev.refrain.rewrite.Edit;
import dev.refrain.rewrite.NewFunction;
import dev.refrain.rewrite.Site;
import dev.refrain.term.Abstraction;
import dev.refrain.term.Cancellation;
import dev.refrain.term.Parameter;
import dev.refrain.term.Rule;
import dev.refrain.term.Term;
import dev.refrain.text.Location;
import dev.refrain.text.Span;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Extract common abstraction: defines one function and calls it at every site.
 *
 * <pre>
 * (area (* 2 pi) (+ r 1) 0)        (define (area-pi radius)
 * (area (* 2 pi) (+ s 1) 0)   →      (area (* 2 pi) (+ radius 1) 0))
 *                                  (area-pi r)
 *                                  (area-pi s)
 * </pre>
 *
 * <p>The whole edit is written and checked before it is offered, unless that would hold up typing.
 * Then the definition and a sample of the forms are, the rest is counted on the terms, and the
 * whole is written and checked, its saving included, when it is asked for.
 */
public final class ExtractAbstraction {
  private static final int MAX_ATOMS_WRITTEN_AHEAD = 3_000;

  /** In a large program, finding the functions leaves little time to write them. */
  private static final int MAX_ATOMS_WRITTEN_AHEAD_IF_LARGE = 500;

  /**
   * One version of the files to extract from.
   *
   * @param size in atoms
   * @param outlines the definitions of offered functions, each checked with a few of its forms
   */
  record Scope(Program program, Slices slices, int size, Memo<List<Object>, Edit> outlines) {}

  private final Abstraction abstraction;
  private final Scope scope;
  private final EditBuilder builder;
  private final FormRewriter rewriter;

  private final Choices names;

  /** Those that the function makes smaller. */
  private final List<Entry> forms;

  ExtractAbstraction(
      Abstraction abstraction,
      Scope scope,
      Span range,
      Choices names,
      EditBuilder builder,
      Cancellation cancellation) {
    this.names = names;
    this.abstraction = abstraction;
    this.scope = scope;
    this.builder = builder;
    rewriter = new FormRewriter(abstraction, scope.slices, range, builder.cache(), cancellation);
    forms = rewriter.forms;
  }

  boolean hasSites() {
    return !forms.isEmpty();
  }

  /** For code whose new function needs a home that its sites can import. */
  public Optional<Extraction> withImports() {
    try {
      return Optional.of(revise(Revision.NONE));
    } catch (Refusal refusal) {
      return Optional.empty();
    }
  }

  /** For code in which every file sees the new function. A large edit is written when asked for. */
  Optional<Extraction> lazily() {
    boolean deferred = !isWrittenAhead(forms) && isCountedExactlyOnTerms();
    return deferred ? outline().or(this::written) : written();
  }

  private boolean isWrittenAhead(List<Entry> some) {
    long left =
        scope.size > Slices.LARGE ? MAX_ATOMS_WRITTEN_AHEAD_IF_LARGE : MAX_ATOMS_WRITTEN_AHEAD;
    for (int i = 0; i < some.size() && left >= 0; i++) {
      left -= some.get(i).expr().term().atoms();
    }
    return left >= 0;
  }

  /** A deferred argument may turn out shorter in writing, and a form may fail to be proved. */
  private boolean isCountedExactlyOnTerms() {
    return (builder.options().rules().stream().allMatch(Rule::rewrites)
            || rewriter.needingEquations.isEmpty())
        && abstraction.parameters().stream()
            .allMatch(parameter -> parameter.passing() == Parameter.Passing.BY_VALUE)
        && (isWrittenAhead(rewriter.needingEquations) || areProofsSure());
  }

  /** They are unless the equations never end, or could make a definition circular. */
  private boolean areProofsSure() {
    return scope.size > Slices.LARGE
        && scope.slices.tasks(Cancellation.NEVER).noneMatch(Task::isCutOff)
        && builder.options().rules().stream().noneMatch(this::namesADefinition);
  }

  private boolean namesADefinition(Rule rule) {
    return List.of(rule.left(), rule.right()).stream()
        .anyMatch(side -> side.contains(part -> scope.program.global(part.op()) != null));
  }

  /** The names of the equations that apply somewhere in the program. */
  private List<String> equationsApplied() {
    return scope
        .slices
        .tasks(Cancellation.NEVER)
        .flatMap(task -> task.equationsApplied().stream())
        .distinct()
        .sorted()
        .toList();
  }

  private Optional<Extraction> written() {
    Edit edit = write(rewriter.rewritten(forms), names, builder);
    return edit.functions().containsKey(abstraction)
        ? Optional.of(
            extraction(
                Extraction.Target.of(abstraction, edit), edit.sites(), edit.saving(), edit::change))
        : Optional.empty();
  }

  /** Empty if even the sample cannot be rewritten. */
  private Optional<Extraction> outline() {
    List<Entry> proving = rewriter.needingEquations;
    boolean provedAhead = isWrittenAhead(proving);
    Set<Entry> sample =
        provedAhead && !proving.isEmpty() ? Set.copyOf(proving) : Set.of(rewriter.smallest());
    Edit sampled = writeOnly(sample, names, builder);
    if (!sampled.complete()) {
      return Optional.empty();
    }
    NewFunction function = Objects.requireNonNull(sampled.functions().get(abstraction));
    // Naming takes longer than writing, so it is done once.
    Choices settled = Choices.named(function.name(), function.parameters());
    int saving =
        sampled.saving() + rewriter.gain() - sample.stream().mapToInt(rewriter::gain).sum();
    // Only the proofs tell which of the equations that apply somewhere are needed.
    List<String> equations = provedAhead ? sampled.equations() : equationsApplied();
    // The request that asks for text comes later than the one that may be cancelled now.
    EditBuilder later = builder.with(Cancellation.NEVER);
    SiteList sites =
        new SiteList(
            rewriter,
            scope.size > Slices.LARGE,
            (calls, place) ->
                new Site(
                    place,
                    () -> callAt(calls.form(), place, settled, later),
                    calls.needEquations() ? equations : List.of()));
    return Optional.of(
        extraction(
            Extraction.Target.of(abstraction, sampled).relyingOn(equations),
            sites,
            saving,
            () -> confirmed(write(rewriter.rewritten(forms), settled, later), sampled, saving)));
  }

  private Extraction extraction(
      Extraction.Target target, List<Site> sites, int saving, Supplier<Change> change) {
    return new Extraction(abstraction, target, sites, scope.size, saving, change, this::revise);
  }

  private Extraction revise(Revision revision) {
    return new Extractor(scope.program, builder.options(), builder.cache())
        .extract(abstraction, rewriter.rewritten(forms), revision, Cancellation.NEVER);
  }

  private String callAt(Entry form, Location place, Choices settled, EditBuilder later) {
    return writeOnly(Set.of(form), settled, later).sites().stream()
        .filter(site -> site.location().equals(place))
        .findFirst()
        .orElseThrow(ExtractAbstraction::failure)
        .call();
  }

  private static Change confirmed(Edit whole, Edit sampled, int promised) {
    if (!whole.complete()) {
      throw whole.refusals().get(0);
    }
    if (whole.saving() != promised || !definitions(whole).equals(definitions(sampled))) {
      throw failure();
    }
    return whole.change();
  }

  private static List<String> definitions(Edit edit) {
    return edit.functions().values().stream().map(NewFunction::definition).toList();
  }

  private static Refusal failure() {
    return Refusal.failedCheck("This extraction");
  }

  /** The definition that an edit of all the forms has, with the edits of just these. */
  private Edit writeOnly(Set<Entry> some, Choices chosen, EditBuilder writer) {
    Map<Entry, Object> involved = new HashMap<>();
    Stream.concat(writer.decisiveForms(forms).stream(), some.stream())
        .forEach(form -> involved.put(form, rewriter.cause(form)));
    return scope.outlines.get(
        scope.program,
        List.of(abstraction, involved, some, chosen),
        () ->
            write(
                rewriter.rewritten(involved.keySet()), chosen, writer.editingOnly(some::contains)));
  }

  private Edit write(Map<Entry, Term> rewritten, Choices chosen, EditBuilder writer) {
    return writer.define(
        Map.of(abstraction, abstraction.pattern()), rewritten, Map.of(abstraction, chosen));
  }
}
