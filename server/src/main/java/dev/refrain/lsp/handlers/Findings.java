package dev.refrain.lsp.handlers;

import dev.refrain.evaluation.FalseEquation;
import dev.refrain.lsp.transport.Positions;
import dev.refrain.project.Project;
import dev.refrain.refactor.extract.Extraction;
import dev.refrain.rewrite.Site;
import dev.refrain.text.Span;
import dev.refrain.workspace.Analysis;
import dev.refrain.workspace.Document;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.Range;

/** Errors and suggestions as the protocol's diagnostics. */
final class Findings {
  private static final String SOURCE = "refrain";
  private static final String HINT_CODE = "repeated-structure";

  /** Every site naming every other would grow with the square of their number. */
  private static final int MOST_RELATED = 5;

  /** More than anyone reads, and few enough that a huge file does not stall the editor. */
  private static final int MOST_IN_A_FILE = 1_000;

  /** Past this, closed files get no figures, which would have them all sent again on every edit. */
  private static final int MOST_SITES_KEPT_CURRENT = 30;

  private Findings() {}

  static boolean isHint(Diagnostic diagnostic) {
    return SOURCE.equals(diagnostic.getSource())
        && diagnostic.getSeverity() == DiagnosticSeverity.Hint;
  }

  /** What is wrong in a file, which is quick to find. */
  static List<Diagnostic> errors(Context context, Document document) {
    List<Diagnostic> errors = new ArrayList<>(problems(context, document));
    if (Project.isRules(document.path())) {
      for (Analysis analysis : context.snapshot().analysesAround(document.path())) {
        for (FalseEquation equation : FalseEquation.findIn(document.text(), analysis.program())) {
          Range range = Positions.range(document.lines(), equation.span());
          errors.add(
              new Diagnostic(
                  range, equation.message(), DiagnosticSeverity.Warning, SOURCE, "false-equation"));
        }
      }
    }
    return errors;
  }

  private static List<Diagnostic> problems(Context context, Document document) {
    return context.snapshot().problems(document).stream()
        .limit(MOST_IN_A_FILE)
        .map(
            problem ->
                new Diagnostic(
                    Positions.range(document.lines(), problem.span()),
                    problem.message(),
                    DiagnosticSeverity.Error,
                    SOURCE))
        .toList();
  }

  /** A hint on each site in a file, the best suggestion's first. */
  static List<Diagnostic> hints(Context context, Document document, List<Extraction> suggestions) {
    boolean related = document.isOpen() && context.client().takesRelatedInformation();
    List<Diagnostic> hints = new ArrayList<>();
    for (Extraction extraction : suggestions) {
      List<Site> sites = extraction.sites();
      boolean withFigures = document.isOpen() || sites.size() <= MOST_SITES_KEPT_CURRENT;
      String message =
          "Repeated structure: extract '"
              + extraction.name()
              + "'"
              + (withFigures ? " " + Wording.gain(sites.size(), extraction.saving()) : "");
      Span inFile = extraction.rangeIn(document.path());
      for (int i = inFile.start(); i < inFile.end() && hints.size() < MOST_IN_A_FILE; i++) {
        Range range = Positions.range(document.lines(), sites.get(i).location().span());
        Diagnostic hint =
            new Diagnostic(range, message, DiagnosticSeverity.Hint, SOURCE, HINT_CODE);
        hint.setRelatedInformation(related ? sitesAfter(context, sites, i) : null);
        hints.add(hint);
      }
    }
    return hints;
  }

  /** The sites that follow one, going round, so that following them leads through them all. */
  private static List<DiagnosticRelatedInformation> sitesAfter(
      Context context, List<Site> sites, int index) {
    List<DiagnosticRelatedInformation> related = new ArrayList<>();
    for (int step = 1;
        step < sites.size() && step <= (sites.size() <= MOST_SITES_KEPT_CURRENT ? MOST_RELATED : 1);
        step++) {
      Site other = sites.get((index + step) % sites.size());
      related.add(
          new DiagnosticRelatedInformation(
              context.location(other.location()), context.excerpt(other.location())));
    }
    return related;
  }
}
