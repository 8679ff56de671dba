package dev.refrain.lsp.handlers;

import dev.refrain.lsp.transport.Client;
import dev.refrain.lsp.transport.Traffic;
import dev.refrain.lsp.transport.Uris;
import dev.refrain.program.Dialects;
import dev.refrain.project.Project;
import dev.refrain.project.Settings;
import dev.refrain.workspace.Snapshot;
import dev.refrain.workspace.Workspace;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.FileSystemWatcher;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.WatchKind;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** What the server keeps from {@code initialize} on. */
public final class Session {
  private static final long LEAST_TRUST_NANOS = TimeUnit.SECONDS.toNanos(2);

  /** Keeps unasked scans of a huge workspace to a fiftieth of the time. */
  private static final int TRUST_PER_SCAN = 50;

  private final Client client;
  private final Traffic traffic;
  private final Uris uris = new Uris();
  private final Workspace workspace;
  private final Publisher publisher;
  private final List<Path> firstFolders;
  private final Map<Either<String, Integer>, WorkDone> workInProgress = new ConcurrentHashMap<>();
  private boolean started;
  private volatile long trustedUntil = System.nanoTime();

  public Session(Client client, Traffic traffic, InitializeParams params) {
    this.traffic = traffic;
    this.client = client;
    workspace = new Workspace(client.createsFiles());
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

  /** Reads the workspace, unless that has been done. */
  public void start() {
    if (!started) {
      started = true;
      if (client.watchesFiles()) {
        watchFiles();
      }
      workspace.changeFolders(firstFolders, List.of());
      publisher.wake();
    }
  }

  public void stop() {
    publisher.stop();
  }

  /** To be called after every change to the workspace. */
  public void changed() {
    publisher.wake();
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

  private void watchFiles() {
    Stream<String> endings =
        Stream.concat(
            Dialects.ALL.stream().flatMap(language -> language.extensions().stream()),
            Stream.of(Project.RULES_ENDING));
    Stream<FileSystemWatcher> files =
        Stream.concat(
                endings.flatMap(
                    ending -> Stream.of("*" + ending, "*" + ending.toUpperCase(Locale.ROOT))),
                Stream.of(Settings.FILE_NAME, ".gitignore"))
            .map(name -> new FileSystemWatcher(Either.forLeft("**/" + name)));
    // A folder that is moved or deleted is reported as itself, without the files in it.
    FileSystemWatcher folders =
        new FileSystemWatcher(Either.forLeft("**/*"), WatchKind.Create | WatchKind.Delete);
    var options =
        new DidChangeWatchedFilesRegistrationOptions(
            Stream.concat(files, Stream.of(folders)).toList());
    var registration = new Registration("files", "workspace/didChangeWatchedFiles", options);
    var unused = client.remote().registerCapability(new RegistrationParams(List.of(registration)));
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
