package dev.refrain.lsp.handlers;

import dev.refrain.lsp.transport.Client;
import dev.refrain.lsp.transport.Errors;
import dev.refrain.refactor.extract.Extraction;
import dev.refrain.refactor.extract.SimilarCode;
import dev.refrain.term.Cancellation;
import dev.refrain.text.Limits;
import dev.refrain.workspace.Analysis;
import dev.refrain.workspace.Document;
import dev.refrain.workspace.Snapshot;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the client's diagnostics up to date: errors at once, then hints. It sends only what has
 * changed, open files first, and drops its work as soon as there is a newer snapshot.
 */
public final class Publisher {
  /** What the client shows for a file, and the text and the analysis that it was found in. */
  private record Shown(
      String uri,
      Document document,
      @Nullable Analysis analysis,
      List<Diagnostic> errors,
      List<Diagnostic> hints) {}

  /** What an analysis has to say unasked. */
  private record Advice(List<Extraction> suggestions, List<SimilarCode> similar) {
    static final Advice NONE = new Advice(List.of(), List.of());
  }

  private final Session session;

  /** One round runs and at most one waits, since that one will see the latest snapshot anyway. */
  private final ExecutorService thread =
      new ThreadPoolExecutor(
          1,
          1,
          0,
          TimeUnit.SECONDS,
          new LinkedBlockingQueue<>(1),
          work -> Limits.deepThread(work, "refrain-hints"),
          new ThreadPoolExecutor.DiscardPolicy());

  private final Map<Path, Shown> shown = new HashMap<>();
  private final Set<String> told = new HashSet<>();
  private @Nullable Snapshot finished;

  Publisher(Session session) {
    this.session = session;
  }

  void wake() {
    thread.execute(this::round);
  }

  void stop() {
    thread.shutdown();
  }

  private void round() {
    Snapshot snapshot = session.workspace().snapshot();
    if (snapshot.equals(finished)) {
      return;
    }
    try {
      publish(
          new Context(
              session, snapshot, () -> stopIf(!snapshot.equals(session.workspace().snapshot()))));
      finished = snapshot;
    } catch (CancellationException superseded) {
      // The change that superseded it has queued another round.
    }
  }

  private void publish(Context context) {
    context.cancellation().check();
    clearVanished(context.snapshot());
    context.snapshot().notices().forEach(this::tellOnce);
    Map<Document, List<Diagnostic>> outdated = publishErrors(context);

    session.traffic().giveWay();
    Map<Analysis, Advice> found = new HashMap<>();
    outdated.forEach(
        (document, errors) -> {
          Analysis analysis = context.snapshot().analysis(document.path());
          Advice advice =
              analysis == null ? Advice.NONE : found.computeIfAbsent(analysis, this::advice);
          context.cancellation().check();
          List<Diagnostic> hints =
              new ArrayList<>(Findings.hints(context, document, advice.suggestions));
          hints.addAll(Findings.similar(context, document, advice.similar));
          show(context, document, analysis, errors, hints);
        });
    if (context.client().isExtension()) {
      context.client().notify("refrain/suggestionsChanged");
    }
    if (context.client().refreshesCodeLenses()) {
      var unused = context.client().remote().refreshCodeLenses();
    }
  }

  /** Sends the errors that are new. Gives those of every file whose hints may have changed. */
  private Map<Document, List<Diagnostic>> publishErrors(Context context) {
    Map<Document, List<Diagnostic>> outdated = new LinkedHashMap<>();
    for (Document document : openFirst(context.snapshot().documents())) {
      context.cancellation().check();
      Shown old = shown.get(document.path());
      Analysis analysis = context.snapshot().analysis(document.path());
      if (old != null
          && analysis != null
          && analysis.equals(old.analysis)
          && document.equals(old.document)) {
        continue;
      }
      List<Diagnostic> errors = Findings.errors(context, document);
      outdated.put(document, errors);
      if (!errors.isEmpty() && (old == null || !errors.equals(old.errors))) {
        show(context, document, null, errors, List.of());
      }
    }
    return outdated;
  }

  private Advice advice(Analysis analysis) {
    // Work on a program that an edit left alone is still good, so it is finished and kept.
    Cancellation whileCurrent = () -> stopIf(!session.workspace().snapshot().has(analysis));
    try {
      Advice advice = new Advice(analysis.hints(whileCurrent), analysis.similarHints(whileCurrent));
      analysis.suggestions().notices().forEach(this::tellOnce);
      return advice;
    } catch (CancellationException superseded) {
      throw superseded;
    } catch (RuntimeException | Error failure) {
      tellOnce("No hints: " + Errors.explain(failure).getMessage());
      return Advice.NONE;
    }
  }

  private void show(
      Context context,
      Document document,
      @Nullable Analysis analysis,
      List<Diagnostic> errors,
      List<Diagnostic> hints) {
    Shown old = shown.get(document.path());
    boolean same =
        old == null
            ? errors.isEmpty() && hints.isEmpty()
            : errors.equals(old.errors) && hints.equals(old.hints);
    // Keeping the old objects lets the new ones die young.
    Shown now =
        new Shown(
            context.uri(document.path()),
            document,
            analysis,
            errors,
            same && old != null ? old.hints : hints);
    shown.put(document.path(), now);
    // Each version of a buffer is answered, so that a client can tell when it is up to date.
    boolean newVersion = document.isOpen() && (old == null || !document.equals(old.document));
    if (!same || newVersion) {
      List<Diagnostic> all = new ArrayList<>(errors);
      all.addAll(hints);
      send(now.uri, all, document.version());
    }
  }

  private void clearVanished(Snapshot snapshot) {
    for (Path path : List.copyOf(shown.keySet())) {
      Shown old = snapshot.document(path) == null ? shown.remove(path) : null;
      if (old != null) {
        send(old.uri, List.of(), null);
      }
    }
  }

  private void send(String uri, List<Diagnostic> diagnostics, @Nullable Integer version) {
    Client client = session.client();
    var params =
        new PublishDiagnosticsParams(
            uri, diagnostics, client.takesDiagnosticVersions() ? version : null);
    client.remote().publishDiagnostics(params);
  }

  private void tellOnce(String message) {
    if (told.add(message)) {
      session.client().show(MessageType.Warning, message);
    }
  }

  private void stopIf(boolean superseded) {
    if (superseded || thread.isShutdown()) {
      throw new CancellationException();
    }
  }

  private static List<Document> openFirst(List<Document> documents) {
    return documents.stream()
        .sorted(
            Comparator.comparing((Document document) -> !document.isOpen())
                .thenComparing(Document::path))
        .toList();
  }
}
