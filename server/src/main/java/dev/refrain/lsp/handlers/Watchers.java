package dev.refrain.lsp.handlers;

import dev.refrain.lsp.transport.Client;
import dev.refrain.project.Project;
import dev.refrain.project.Settings;
import dev.refrain.workspace.Snapshot;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.FileSystemWatcher;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.WatchKind;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** Asks a client that can watch files to report the kinds that the projects read. */
final class Watchers {
  private final Client client;
  private final Set<String> watched = new HashSet<>();

  Watchers(Client client) {
    this.client = client;
  }

  /** Registers the watchers that are missing, as they are when a project adds an ending. */
  synchronized void cover(Snapshot snapshot) {
    if (!client.watchesFiles()) {
      return;
    }
    List<FileSystemWatcher> watchers = new ArrayList<>();
    if (watched.isEmpty()) {
      // A folder that is moved or deleted is reported as itself, without the files in it.
      watchers.add(
          new FileSystemWatcher(Either.forLeft("**/*"), WatchKind.Create | WatchKind.Delete));
    }
    Stream<String> endings =
        Stream.concat(snapshot.endings().stream(), Stream.of(Project.RULES_ENDING));
    Stream.concat(
            endings.flatMap(
                ending -> Stream.of("*" + ending, "*" + ending.toUpperCase(Locale.ROOT))),
            Stream.of(Settings.FILE_NAME, ".gitignore"))
        .filter(watched::add)
        .forEach(name -> watchers.add(new FileSystemWatcher(Either.forLeft("**/" + name))));
    if (!watchers.isEmpty()) {
      var options = new DidChangeWatchedFilesRegistrationOptions(watchers);
      var registration =
          new Registration("files-" + watched.size(), "workspace/didChangeWatchedFiles", options);
      var unused =
          client.remote().registerCapability(new RegistrationParams(List.of(registration)));
    }
  }
}
