package dev.refrain.refactor;

import dev.refrain.language.Entry;
import dev.refrain.language.Program;
import dev.refrain.learn.Library;
import dev.refrain.learn.Rewriter;
import dev.refrain.learn.Task;
import dev.refrain.refactor.edit.Edit;
import dev.refrain.refactor.edit.EditBuilder;
import dev.refrain.term.Abstraction;
import dev.refrain.term.Measure;
import dev.refrain.term.Term;
import dev.refrain.text.Location;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Extract common abstraction: defines one function and calls it at every site.
 *
 * <pre>
 * (area (* 2 pi) (+ r 1) 0)        (define (area-product r)
 * (area (* 2 pi) (+ s 1) 0)   →      (area (* 2 pi) (+ r 1) 0))
 *                                  (area-product r)
 *                                  (area-product s)
 * </pre>
 */
final class ExtractAbstraction {
  private ExtractAbstraction() {}

  /** The extraction from the chosen forms; nothing unless it has two sites and saves something. */
  static Optional<Extraction> of(
      Abstraction abstraction,
      Program program,
      Task task,
      Predicate<Entry> chosen,
      EditBuilder builder) {
    Rewriter rewriter = Rewriter.ofSitesOnly(new Library(task, List.of(abstraction)));
    Map<Entry, Term> rewritten = Forms.rewritten(program, rewriter, chosen);
    Edit edit = builder.define(Map.of(abstraction, abstraction.pattern()), rewritten);
    NewFunction function = edit.functions().get(abstraction);
    Location namePlace = edit.namePlaces().get(abstraction);
    if (function == null || namePlace == null || edit.sites().size() < 2 || edit.saving() <= 0) {
      return Optional.empty();
    }
    int size = Sizes.of(program, Measure.ATOMS);
    return Optional.of(
        new Extraction(
            abstraction,
            function.name(),
            function.definition(),
            namePlace,
            edit.sites(),
            size,
            size - edit.saving(),
            edit.change()));
  }
}
