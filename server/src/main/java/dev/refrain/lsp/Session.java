package dev.refrain.lsp;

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
final class Session {
  private final Client client;
  private final Traffic traffic;
  private final Uris uris = new Uris();
  private final Workspace workspace;
  private final Publisher publisher;
  private final List<Path> firstFolders;
  private final Map<Either<String, Integer>, WorkDone> workInProgress = new ConcurrentHashMap<>();
  private boolean started;

  Session(Client client, Traffic traffic, InitializeParams params) {
    this.traffic = traffic;
    this.client = client;
    workspace = new Workspace(client.createsFiles());
    publisher = new Publisher(this);
    firstFolders = folderUris(params).map(uris::addFolder).filter(Objects::nonNull).toList();
  }

  Client client() {
    return client;
  }

  Traffic traffic() {
    return traffic;
  }

  Uris uris() {
    return uris;
  }

  Workspace workspace() {
    return workspace;
  }

  Map<Either<String, Integer>, WorkDone> workInProgress() {
    return workInProgress;
  }

  /** Reads the workspace, unless that has been done. */
  void start() {
    if (!started) {
      started = true;
      if (client.watchesFiles()) {
        watchFiles();
      }
      workspace.changeFolders(firstFolders, List.of());
      publisher.wake();
    }
  }

  void stop() {
    publisher.stop();
  }

  /** To be called after every change to the workspace. */
  void changed() {
    publisher.wake();
  }

  /** The snapshot once it has caught up with the disk. */
  Snapshot rescan() {
    workspace.rescan();
    changed();
    return workspace.snapshot();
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
