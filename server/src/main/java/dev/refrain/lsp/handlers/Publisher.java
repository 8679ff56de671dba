package dev.refrain.lsp.handlers;

import dev.refrain.dialect.Source;
import dev.refrain.lsp.transport.Client;
import dev.refrain.lsp.transport.Errors;
import dev.refrain.memo.Memo;
import dev.refrain.refactor.extract.Extraction;
import dev.refrain.refactor.extract.SimilarCode;
import dev.refrain.term.Cancellation;
import dev.refrain.text.Limits;
import dev.refrain.workspace.Analysis;
import dev.refrain.workspace.Document;
import dev.refrain.workspace.Snapshot;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the client's diagnostics up to date: errors at once, then the hints of suggestions, and in
 * a pause those of similar code. It sends only what has changed, open files first, and drops its
 * work as soon as there is a newer snapshot.
 */
public final class Publisher {
  /** Looking for similar code takes long, and would slow down the answers to the next key. */
  private static final Duration PAUSE = Duration.ofMillis(300);

  private record Content(
      List<Diagnostic> errors, List<Diagnostic> hints, List<Diagnostic> similar) {
    static final Content NONE = new Content(List.of(), List.of(), List.of());

    List<Diagnostic> all() {
      return Stream.of(errors, hints, similar).flatMap(List::stream).toList();
    }
  }

  /**
   * What the client shows for a file.
   *
   * @param document the text that it was sent for
   * @param analysis null unless it is all that this analysis has to say
   */
  private record Shown(
      String uri, Document document, @Nullable Analysis analysis, Content content) {}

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
  private Memo<List<Object>, List<Diagnostic>> closedHints = new Memo<>();
  private @Nullable Snapshot finished;

  Publisher(Session session) {
    this.session = session;
  }

  synchronized void wake() {
    notifyAll();
    thread.execute(this::round);
  }

  /**
   * Sends the hints that some files have by themselves, while their project is still being read. An
   * error could be false without the rest, so none is sent.
   */
  void preview(Snapshot firstLook) {
    thread.execute(
        () -> {
          Context context = new Context(session, firstLook, () -> stopIf(false));
          try {
            for (Analysis analysis : firstLook.analyses()) {
              List<Extraction> found = analysis.hints(context.cancellation());
              for (Source source : analysis.inScope()) {
                Document document = context.document(source.path());
                List<Diagnostic> hints = ProtocolDiagnostics.hints(context, document, found);
                showForNow(context, document, new Content(List.of(), hints, List.of()));
              }
            }
          } catch (CancellationException stopped) {
            // The server is shutting down.
          }
        });
  }

  void stop() {
    thread.shutdown();
  }

  private void round() {
    Snapshot snapshot = session.workspace().snapshot();
    if (snapshot.equals(finished)) {
      return;
    }
    SlowWork progress = SlowWork.begin(session, "Analysing");
    try (progress) {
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
    Map<Document, Content> hinted = publishHints(context, outdated);
    if (context.client().isExtension()) {
      context.client().notify("refrain/suggestionsChanged", null);
    }
    if (context.client().refreshesCodeLenses()) {
      var unused = context.client().remote().refreshCodeLenses();
    }
    publishSimilar(context, hinted);
    if (context.client().isExtension()) {
      context.client().notify("refrain/similarChanged", null);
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
      List<Diagnostic> errors = ProtocolDiagnostics.errors(context, document);
      outdated.put(document, errors);
      if (!errors.isEmpty() && (old == null || !errors.equals(old.content.errors))) {
        show(context, document, null, new Content(errors, List.of(), List.of()));
      }
    }
    return outdated;
  }

  /** Sends the hints of suggestions. Gives the files that may have similar code as well. */
  private Map<Document, Content> publishHints(
      Context context, Map<Document, List<Diagnostic>> outdated) {
    Map<Analysis, List<Extraction>> found = new HashMap<>();
    Map<Document, Content> unfinished = new LinkedHashMap<>();
    outdated.forEach(
        (document, errors) -> {
          Analysis analysis = context.snapshot().analysis(document.path());
          List<Extraction> suggestions =
              analysis == null
                  ? List.of()
                  : found.computeIfAbsent(analysis, it -> search(it, it::hints));
          context.cancellation().check();
          Content content = new Content(errors, hints(context, document, suggestions), List.of());
          if (analysis == null || !analysis.suggestions().findsSimilarCode()) {
            show(context, document, analysis, content);
          } else {
            showForNow(context, document, content);
            unfinished.put(document, content);
          }
        });
    closedHints = closedHints.next();
    return unfinished;
  }

  private List<Diagnostic> hints(Context context, Document document, List<Extraction> suggestions) {
    return document.isOpen()
        ? ProtocolDiagnostics.hints(context, document, suggestions)
        : closedHints.get(
            ProtocolDiagnostics.causesOfHints(document, suggestions),
            unseen -> ProtocolDiagnostics.hints(context, document, suggestions));
  }

  /** Sends only news, and keeps the hints of similar code as long as their ranges hold. */
  private void showForNow(Context context, Document document, Content content) {
    Shown old = shown.get(document.path());
    Content before = old == null ? Content.NONE : old.content;
    if (!content.errors.equals(before.errors) || !content.hints.equals(before.hints)) {
      boolean sameText = old != null && old.document.text().equals(document.text());
      show(
          context,
          document,
          null,
          new Content(content.errors, content.hints, sameText ? before.similar : List.of()));
    }
  }

  private void publishSimilar(Context context, Map<Document, Content> unfinished) {
    if (!unfinished.isEmpty()) {
      pause(context.cancellation());
    }
    Map<Analysis, List<SimilarCode>> found = new HashMap<>();
    unfinished.forEach(
        (document, content) -> {
          Analysis analysis = Objects.requireNonNull(context.snapshot().analysis(document.path()));
          List<SimilarCode> similar =
              found.computeIfAbsent(analysis, it -> search(it, it::similarHints));
          context.cancellation().check();
          show(
              context,
              document,
              analysis,
              new Content(
                  content.errors,
                  content.hints,
                  ProtocolDiagnostics.similar(context, document, similar)));
        });
  }

  /** Every change wakes this up, to see whether the round is still wanted. */
  private synchronized void pause(Cancellation cancellation) {
    long end = System.nanoTime() + PAUSE.toNanos();
    try {
      for (long left = PAUSE.toNanos(); left > 0; left = end - System.nanoTime()) {
        cancellation.check();
        TimeUnit.NANOSECONDS.timedWait(this, left);
      }
    } catch (InterruptedException stopping) {
      Thread.currentThread().interrupt();
    }
  }

  private <T> List<T> search(Analysis analysis, Function<Cancellation, List<T>> search) {
    try {
      // Work on a program that an edit left alone is still good, so it is finished and kept.
      List<T> found = search.apply(() -> stopIf(!session.workspace().snapshot().has(analysis)));
      analysis.suggestions().notices().forEach(this::tellOnce);
      return found;
    } catch (CancellationException superseded) {
      throw superseded;
    } catch (RuntimeException | Error failure) {
      tellOnce("No hints: " + Errors.explain(failure).getMessage());
      return List.of();
    }
  }

  private void show(
      Context context, Document document, @Nullable Analysis analysis, Content content) {
    Shown old = shown.get(document.path());
    Content before = old == null ? Content.NONE : old.content;
    boolean same = content.equals(before);
    // Keeping the old objects lets the new ones die young.
    Shown now =
        new Shown(context.uri(document.path()), document, analysis, same ? before : content);
    shown.put(document.path(), now);
    // Each version of a buffer is answered, so that a client can tell when it is up to date.
    boolean newVersion = document.isOpen() && (old == null || !document.equals(old.document));
    if (!same || newVersion) {
      send(now.uri, content.all(), document.version());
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
