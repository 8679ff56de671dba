package dev.refrain.refactor.extract;

import dev.refrain.learn.Library;
import dev.refrain.learn.Rewriter;
import dev.refrain.learn.Task;
import dev.refrain.program.Entry;
import dev.refrain.program.Program;
import dev.refrain.program.Refusal;
import dev.refrain.program.Sizes;
import dev.refrain.program.graph.FileSet;
import dev.refrain.refactor.call.EditBuilder;
import dev.refrain.rewrite.Change;
import dev.refrain.rewrite.Edit;
import dev.refrain.rewrite.Site;
import dev.refrain.term.Abstraction;
import dev.refrain.term.Cancellation;
import dev.refrain.term.Measure;
import dev.refrain.term.Parameter;
import dev.refrain.term.Term;
import dev.refrain.text.Location;
import dev.refrain.text.Span;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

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
 * <p>The whole edit is written and checked before it is offered, unless it is so large that this
 * would hold up typing. Then its first forms are, the rest is counted on the terms, and the whole
 * is written and checked, its saving included, when it is asked for.
 */
final class ExtractAbstraction {
  private static final int MAX_ATOMS_WRITTEN_AHEAD = 3_000;

  private final Abstraction abstraction;
  private final Program program;
  private final FileSet files;
  private final Task task;
  private final EditBuilder builder;
  private final Extractor extractor;
  private final Rewriter rewriter;

  private ExtractAbstraction(
      Abstraction abstraction, Program program, FileSet files, Task task, EditBuilder builder) {
    this.abstraction = abstraction;
    this.program = program;
    this.files = files;
    this.task = task;
    this.builder = builder;
    extractor = new Extractor(program, builder.options(), builder.cache());
    rewriter = Rewriter.ofSitesOnly(new Library(task, List.of(abstraction)));
  }

  /** The extraction from the chosen forms; nothing unless it has two sites and saves something. */
  static Optional<Extraction> of(
      Abstraction abstraction,
      Program program,
      FileSet files,
      Task task,
      Predicate<Entry> chosen,
      EditBuilder builder) {
    return new ExtractAbstraction(abstraction, program, files, task, builder)
        .from(chosen)
        .filter(found -> found.sites().size() > 1 && found.saving() > 0);
  }

  private Optional<Extraction> from(Predicate<Entry> chosen) {
    List<Entry> forms =
        program.entries(files).stream()
            .filter(
                entry ->
                    entry.isSound() && chosen.test(entry) && rewriter.gain(entry.expr().term()) > 0)
            .toList();
    if (!program.dialect().isPure()) {
      try {
        return forms.isEmpty() ? Optional.empty() : Optional.of(revise(forms, Revision.NONE));
      } catch (Refusal refusal) {
        return Optional.empty();
      }
    }
    if (isCountedExactlyOnTerms()
        && forms.stream().mapToLong(form -> form.expr().term().atoms()).sum()
            > MAX_ATOMS_WRITTEN_AHEAD) {
      Set<Entry> first = builder.decisiveForms(forms);
      Edit opening = write(forms.stream().filter(first::contains).toList(), builder);
      if (opening.complete()) {
        return Optional.of(outline(forms, first, opening));
      }
    }
    Edit edit = write(forms, builder);
    return edit.functions().containsKey(abstraction)
        ? Optional.of(
            new Extraction(
                abstraction,
                Extraction.Target.of(abstraction, edit),
                edit.sites(),
                size(),
                edit.saving(),
                edit::change,
                revision -> revise(forms, revision)))
        : Optional.empty();
  }

  /** Equations have to be proved, and a deferred argument may turn out shorter in writing. */
  private boolean isCountedExactlyOnTerms() {
    return task.rules().isEmpty()
        && program.dialect().isPure()
        && abstraction.parameters().stream()
            .allMatch(parameter -> parameter.passing() == Parameter.Passing.BY_VALUE);
  }

  private Extraction outline(List<Entry> forms, Set<Entry> first, Edit opening) {
    // The request that asks for text comes later than the one that may be cancelled now.
    EditBuilder later = builder.with(Cancellation.NEVER);
    List<List<Span>> spans = new ArrayList<>();
    int saving = opening.saving();
    for (Entry form : forms) {
      saving += first.contains(form) ? 0 : rewriter.gain(form.expr().term());
      spans.add(builder.siteSpans(form, abstraction, this::rewrite));
    }
    List<Site> sites =
        new SiteList(
            forms,
            spans,
            (form, place) ->
                callAt(
                    place,
                    forms.stream().filter(it -> first.contains(it) || it.equals(form)).toList(),
                    later));
    int promised = saving;
    return new Extraction(
        abstraction,
        Extraction.Target.of(abstraction, opening),
        sites,
        size(),
        saving,
        () -> confirmed(write(forms, later), opening, promised),
        revision -> revise(forms, revision));
  }

  private Extraction revise(List<Entry> forms, Revision revision) {
    return extractor.extract(abstraction, rewritten(forms), revision, Cancellation.NEVER);
  }

  private String callAt(Location place, List<Entry> forms, EditBuilder later) {
    return write(forms, later).sites().stream()
        .filter(site -> site.location().equals(place))
        .findFirst()
        .orElseThrow(ExtractAbstraction::failure)
        .call();
  }

  private static Change confirmed(Edit whole, Edit opening, int promised) {
    if (whole.saving() != promised || !whole.functions().equals(opening.functions())) {
      throw failure();
    }
    return whole.change();
  }

  private static Refusal failure() {
    return Refusal.failedCheck("This extraction");
  }

  private Edit write(List<Entry> forms, EditBuilder writer) {
    return writer.define(Map.of(abstraction, abstraction.pattern()), rewritten(forms));
  }

  private Map<Entry, Term> rewritten(List<Entry> forms) {
    Map<Entry, Term> rewritten = new LinkedHashMap<>();
    forms.forEach(form -> rewritten.put(form, rewrite(form)));
    return rewritten;
  }

  private Term rewrite(Entry form) {
    return rewriter.rewrite(form.expr().term());
  }

  private int size() {
    return Sizes.of(program, program.entries(files), Measure.ATOMS);
  }
}
