package dev.refrain.lsp.handlers;

import dev.refrain.lsp.transport.Client;
import dev.refrain.project.Project;
import dev.refrain.project.Settings;
import dev.refrain.workspace.Snapshot;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.FileSystemWatcher;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.WatchKind;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** Asks a client to report changes to the kinds of file that the projects read. */
final class Watchers {
  private final Client client;
  private final Set<String> watched = new HashSet<>();

  Watchers(Client client) {
    this.client = client;
  }

  /** Registers for the files that are missing, as they are when a project adds an ending. */
  synchronized void cover(Snapshot snapshot) {
    boolean first = watched.isEmpty();
    List<String> globs =
        Stream.concat(
                Stream.concat(
                        snapshot.endings().stream(),
                        Stream.of(Project.RULES_ENDING, Project.DIALECT_ENDING))
                    .flatMap(Watchers::globs),
                Stream.of("**/" + Settings.FILE_NAME))
            .filter(watched::add)
            .toList();
    if (globs.isEmpty()) {
      return;
    }
    List<Registration> registrations = new ArrayList<>();
    if (client.watchesFiles()) {
      registrations.add(onDisk(globs, first));
    }
    // Other clients send the buffers that their user has chosen, and might send a change twice.
    if (client.isExtension() && client.registers("synchronization")) {
      registrations.addAll(inBuffers(globs));
    }
    if (!registrations.isEmpty()) {
      var unused = client.remote().registerCapability(new RegistrationParams(registrations));
    }
  }

  /** The globs for an ending. A character that means something in a glob becomes a wildcard. */
  static Stream<String> globs(String ending) {
    String plain = ending.replaceAll("[\\[\\]{},]", "?");
    return Stream.of("**/*" + plain, "**/*" + plain.toUpperCase(Locale.ROOT));
  }

  private Registration onDisk(List<String> globs, boolean first) {
    List<FileSystemWatcher> watchers = new ArrayList<>();
    if (first) {
      // A folder that is moved or deleted is reported as itself, without the files in it.
      watchers.add(
          new FileSystemWatcher(Either.forLeft("**/*"), WatchKind.Create | WatchKind.Delete));
      watchers.add(new FileSystemWatcher(Either.forLeft("**/.gitignore")));
    }
    globs.forEach(glob -> watchers.add(new FileSystemWatcher(Either.forLeft(glob))));
    return registration(
        "workspace/didChangeWatchedFiles", new DidChangeWatchedFilesRegistrationOptions(watchers));
  }

  private List<Registration> inBuffers(List<String> globs) {
    Map<String, Object> options =
        Map.of(
            "documentSelector",
            globs.stream().map(Registrations::files).toList(),
            "syncKind",
            TextDocumentSyncKind.Incremental);
    return Stream.of("didChange", "didSave", "didClose", "didOpen")
        .map(event -> registration("textDocument/" + event, options))
        .toList();
  }

  private Registration registration(String method, Object options) {
    return new Registration(method + "-" + watched.size(), method, options);
  }
}
