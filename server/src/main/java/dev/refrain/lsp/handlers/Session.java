package dev.refrain.lsp.handlers;

import dev.refrain.lsp.transport.Client;
import dev.refrain.lsp.transport.Errors;
import dev.refrain.lsp.transport.Traffic;
import dev.refrain.lsp.transport.Uris;
import dev.refrain.text.Limits;
import dev.refrain.workspace.Snapshot;
import dev.refrain.workspace.Workspace;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** What the server keeps from {@code initialize} on. */
public final class Session {
  private static final long LEAST_TRUST_NANOS = TimeUnit.SECONDS.toNanos(2);

  /** Keeps unasked scans of a huge workspace to one edit in dozens. */
  private static final int TRUST_PER_SCAN = 200;

  /** An editor opens its files right after it has started the server. */
  private static final Executor SOON = CompletableFuture.delayedExecutor(30, TimeUnit.MILLISECONDS);

  private final Client client;
  private final Traffic traffic;
  private final Uris uris;
  private final Workspace workspace;
  private final Publisher publisher;
  private final Watchers watchers;
  private final Registrations registrations;
  private final List<Path> firstFolders;
  private final Map<Either<String, Integer>, WorkDone> workInProgress = new ConcurrentHashMap<>();
  private final AtomicReference<LibraryReview> libraryReview = new AtomicReference<>();
  private boolean listed;
  private boolean started;
  private long postponements;
  private volatile long trustedUntil = System.nanoTime();

  public Session(Client client, Traffic traffic, InitializeParams params) {
    this.traffic = traffic;
    this.client = client;
    watchers = new Watchers(client);
    registrations = new Registrations(client);
    workspace = new Workspace(client.createsFiles());
    uris = new Uris(workspace::nameOf);
    publisher = new Publisher(this);
    firstFolders = folderUris(params).map(uris::addFolder).filter(Objects::nonNull).toList();
  }

  public Client client() {
    return client;
  }

  Traffic traffic() {
    return traffic;
  }

  Uris uris() {
    return uris;
  }

  public Workspace workspace() {
    return workspace;
  }

  Map<Either<String, Integer>, WorkDone> workInProgress() {
    return workInProgress;
  }

  AtomicReference<LibraryReview> libraryReview() {
    return libraryReview;
  }

  /** Lists the workspace, and reads it unless news of an open file comes within a moment. */
  public synchronized void startSoon() {
    list();
    if (!started) {
      long turn = ++postponements;
      SOON.execute(
          () -> Limits.deepThread(() -> startUnlessPostponed(turn), "refrain-start").start());
    }
  }

  private synchronized void startUnlessPostponed(long turn) {
    try {
      if (turn == postponements) {
        start();
      }
    } catch (RuntimeException | Error failure) {
      var unused = Errors.explain(failure);
    }
  }

  /** Reads the workspace, unless that has been done. */
  public synchronized void start() {
    list();
    if (!started) {
      started = true;
      workspace.release(
          firstLook -> {
            registrations.follow(firstLook);
            publisher.preview(firstLook);
          });
      changed();
    }
  }

  private void list() {
    if (!listed) {
      listed = true;
      workspace.hold();
      workspace.changeFolders(firstFolders, List.of());
    }
  }

  public void stop() {
    publisher.stop();
  }

  /** To be called after every change to the workspace. */
  public synchronized void changed() {
    if (started) {
      watchers.cover(workspace.snapshot());
      registrations.follow(workspace.snapshot());
      publisher.wake();
    }
  }

  /** The snapshot once it has caught up with the disk. */
  public Snapshot rescan() {
    long start = System.nanoTime();
    workspace.rescan();
    trustWatchers(System.nanoTime() - start);
    changed();
    return workspace.snapshot();
  }

  /**
   * The snapshot, as fresh as is cheap. Any watcher misses some changes, such as those outside its
   * folders, so even with one the server looks now and then.
   */
  public Snapshot recent() {
    boolean trusted = client.seesOutsideChanges() && System.nanoTime() - trustedUntil < 0;
    return trusted ? workspace.snapshot() : rescan();
  }

  private void trustWatchers(long scanNanos) {
    trustedUntil = System.nanoTime() + Math.max(LEAST_TRUST_NANOS, TRUST_PER_SCAN * scanNanos);
  }

  @SuppressWarnings("deprecation") // Clients without workspace folders still send only a root.
  private static Stream<String> folderUris(InitializeParams params) {
    List<WorkspaceFolder> folders = params.getWorkspaceFolders();
    if (folders != null && !folders.isEmpty()) {
      return folders.stream().map(WorkspaceFolder::getUri);
    }
    if (params.getRootUri() != null) {
      return Stream.of(params.getRootUri());
    }
    return Stream.ofNullable(params.getRootPath()).map(root -> Path.of(root).toUri().toString());
  }
}
