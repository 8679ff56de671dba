package dev.refrain.lsp.handlers;

import dev.refrain.dialect.Obstacle;
import dev.refrain.dialect.file.Key;
import dev.refrain.evaluation.FalseEquation;
import dev.refrain.lsp.transport.Positions;
import dev.refrain.program.Entry;
import dev.refrain.program.Nodes;
import dev.refrain.project.Project;
import dev.refrain.refactor.extract.Extraction;
import dev.refrain.refactor.extract.SimilarCode;
import dev.refrain.rewrite.Site;
import dev.refrain.syntax.Node;
import dev.refrain.text.Location;
import dev.refrain.text.Span;
import dev.refrain.workspace.Analysis;
import dev.refrain.workspace.Document;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** Errors and suggestions as the protocol's diagnostics. */
final class ProtocolDiagnostics {
  private static final String SOURCE = "refrain";
  private static final String HINT_CODE = "repeated-structure";

  private static final String SIMILAR_CODE = "similar-code";

  /** Every site naming every other would grow with the square of their number. */
  private static final int MOST_RELATED = 5;

  /** More than anyone reads, and few enough that a huge file does not stall the editor. */
  private static final int MOST_IN_A_FILE = 1_000;

  /** Past this, closed files get no figures, which would have them all sent again on every edit. */
  private static final int MOST_SITES_KEPT_CURRENT = 30;

  private ProtocolDiagnostics() {}

  /** Whether it is the hint of a suggestion, which a quick fix can make. */
  static boolean isHint(Diagnostic diagnostic) {
    return SOURCE.equals(diagnostic.getSource())
        && diagnostic.getSeverity() == DiagnosticSeverity.Hint
        && !isSimilarCode(diagnostic);
  }

  static boolean isSimilarCode(Diagnostic diagnostic) {
    return Either.forLeft(SIMILAR_CODE).equals(diagnostic.getCode());
  }

  /** What is wrong in a file, which is quick to find. */
  static List<Diagnostic> errors(Context context, Document document) {
    List<Diagnostic> errors = new ArrayList<>(problems(context, document));
    if (Project.isRules(document.path())) {
      for (Analysis analysis : context.snapshot().analysesAround(document.path())) {
        for (FalseEquation equation : analysis.falseEquations(document)) {
          Range range = Positions.range(document.lines(), equation.span());
          errors.add(
              new Diagnostic(
                  range, equation.message(), DiagnosticSeverity.Warning, SOURCE, "false-equation"));
        }
      }
    }
    errors.addAll(undeclared(context, document));
    return errors;
  }

  /** Says once for each head in an open file why its forms get no suggestions. */
  private static List<Diagnostic> undeclared(Context context, Document document) {
    Analysis analysis = context.snapshot().analysis(document.path());
    if (analysis == null
        || !document.isOpen()
        || analysis.program().dialect().file().has(Key.PLUGIN)) {
      return List.of();
    }
    Map<String, Diagnostic> byHead = new LinkedHashMap<>();
    for (Entry entry : analysis.program().entries(document.path())) {
      entry
          .expr()
          .forEach(
              code -> {
                Obstacle obstacle = code.obstacle();
                if (entry.isSound()
                    && obstacle != null
                    && obstacle.remedy() == Obstacle.Remedy.DECLARE) {
                  Node list = Nodes.covering(entry, code.span());
                  Span head = (list.isLeaf() ? list : list.child(0)).span();
                  byHead.putIfAbsent(
                      obstacle.head(),
                      new Diagnostic(
                          context.range(entry.locate(head)),
                          obstacle
                              + ", so it is left alone. 'refrain init' drafts a .dialect file for its shape.",
                          DiagnosticSeverity.Information,
                          SOURCE,
                          "undeclared-form"));
                }
              });
    }
    return List.copyOf(byHead.values());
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
      Span inFile = extraction.rangeIn(document.path());
      if (inFile.isEmpty()) {
        continue;
      }
      List<Site> sites = extraction.sites();
      List<Location> copies = extraction.copies();
      String message = message(document, extraction);
      for (int i = inFile.start(); i < inFile.end() && hints.size() < MOST_IN_A_FILE; i++) {
        Range range = Positions.range(document.lines(), sites.get(i).location().span());
        Diagnostic hint =
            new Diagnostic(range, message, DiagnosticSeverity.Hint, SOURCE, HINT_CODE);
        hint.setRelatedInformation(
            related ? sitesAfter(context, copies, copies.size() - sites.size() + i) : null);
        hints.add(hint);
      }
    }
    return hints;
  }

  /** All that the {@link #hints} of a closed file depend on. */
  static List<Object> causesOfHints(Document closed, List<Extraction> suggestions) {
    List<Object> causes = new ArrayList<>(List.of(closed));
    for (Extraction extraction : suggestions) {
      if (!extraction.rangeIn(closed.path()).isEmpty()) {
        causes.add(message(closed, extraction));
        causes.add(extraction.stampOf(closed.path()));
      }
    }
    return causes;
  }

  private static String message(Document document, Extraction extraction) {
    int sites = extraction.sites().size();
    boolean withFigures = document.isOpen() || sites <= MOST_SITES_KEPT_CURRENT;
    return "Repeated structure: "
        + (extraction.existing() == null ? "extract '" : "use '")
        + extraction.name()
        + "'"
        + (withFigures ? " " + Wording.gain(sites, extraction.saving()) : "");
  }

  /** A hint on each copy in a file that is not rewritten, with what is in the way. */
  static List<Diagnostic> similar(Context context, Document document, List<SimilarCode> found) {
    boolean related = document.isOpen() && context.client().takesRelatedInformation();
    List<Diagnostic> hints = new ArrayList<>();
    for (SimilarCode similar : found) {
      List<Location> sites = similar.sites();
      for (int i = 0; i < sites.size() && hints.size() < MOST_IN_A_FILE; i++) {
        if (sites.get(i).path().equals(document.path())) {
          String message =
              "Similar code ("
                  + Wording.count(sites.size(), "site")
                  + "): "
                  + similar.reason()
                  + " ["
                  + similar.blocker().id()
                  + "]";
          Diagnostic hint =
              new Diagnostic(
                  context.range(sites.get(i)),
                  message,
                  DiagnosticSeverity.Hint,
                  SOURCE,
                  SIMILAR_CODE);
          hint.setRelatedInformation(related ? sitesAfter(context, sites, i) : null);
          hints.add(hint);
        }
      }
    }
    return hints;
  }

  /** The sites that follow one, going round, so that following them leads through them all. */
  private static List<DiagnosticRelatedInformation> sitesAfter(
      Context context, List<Location> sites, int index) {
    List<DiagnosticRelatedInformation> related = new ArrayList<>();
    for (int step = 1;
        step < sites.size() && step <= (sites.size() <= MOST_SITES_KEPT_CURRENT ? MOST_RELATED : 1);
        step++) {
      Location other = sites.get((index + step) % sites.size());
      related.add(
          new DiagnosticRelatedInformation(context.location(other), context.excerpt(other)));
    }
    return related;
  }
}
