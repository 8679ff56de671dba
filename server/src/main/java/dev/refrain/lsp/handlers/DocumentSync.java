package dev.refrain.lsp.handlers;

import dev.refrain.lsp.transport.Positions;
import dev.refrain.text.LineIndex;
import dev.refrain.text.Span;
import dev.refrain.workspace.Document;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.WorkspaceFolder;

/** Keeps the workspace in step with the editor's buffers, folders and news of the disk. */
public final class DocumentSync {
  private DocumentSync() {}

  public static void open(Session session, DidOpenTextDocumentParams params) {
    TextDocumentItem item = params.getTextDocument();
    Path path = session.uris().open(item.getUri());
    if (path != null) {
      session
          .workspace()
          .open(Document.buffer(path, item.getText(), item.getVersion()), item.getLanguageId());
    }
  }

  public static void change(Session session, DidChangeTextDocumentParams params) {
    Path path = session.uris().path(params.getTextDocument().getUri());
    Document old = path == null ? null : session.workspace().buffer(path);
    if (old == null) {
      return;
    }
    int version = Objects.requireNonNullElse(params.getTextDocument().getVersion(), 0);
    session
        .workspace()
        .put(Document.buffer(old.path(), changed(old, params.getContentChanges()), version));
  }

  public static void save(Session session, DidSaveTextDocumentParams params) {
    var unused = session.recent();
  }

  public static void close(Session session, DidCloseTextDocumentParams params) {
    Path path = session.uris().path(params.getTextDocument().getUri());
    if (path != null) {
      session.workspace().close(path);
      session.uris().close(path);
    }
  }

  public static void filesChanged(Session session, DidChangeWatchedFilesParams params) {
    List<Path> paths =
        params.getChanges().stream()
            .map(event -> session.uris().path(event.getUri()))
            .filter(path -> path != null && matters(session, path))
            .toList();
    if (!paths.isEmpty()) {
      session.workspace().changedOnDisk(paths);
    }
  }

  public static void foldersChanged(Session session, DidChangeWorkspaceFoldersParams params) {
    session
        .workspace()
        .changeFolders(
            folders(session, params.getEvent().getAdded()),
            folders(session, params.getEvent().getRemoved()));
  }

  /** Each change is made to the text that the one before it left. */
  private static String changed(Document old, List<TextDocumentContentChangeEvent> changes) {
    StringBuilder text = new StringBuilder(old.text());
    LineIndex lines = old.lines();
    // The line index holds below this line. Many changes at once mostly come last to first.
    int indexedLines = Integer.MAX_VALUE;
    for (TextDocumentContentChangeEvent change : changes) {
      Span span = new Span(0, text.length());
      if (change.getRange() != null) {
        int lastLine =
            Math.max(change.getRange().getStart().getLine(), change.getRange().getEnd().getLine());
        lines = lastLine < indexedLines ? lines : new LineIndex(text.toString());
        span = Positions.span(lines, change.getRange());
      }
      indexedLines = lines.position(span.start()).line();
      text.replace(span.start(), span.end(), change.getText());
    }
    return text.toString();
  }

  private static boolean matters(Session session, Path path) {
    return session.workspace().snapshot().reads(path)
        || path.endsWith(".gitignore")
        || Files.isDirectory(path)
        || session.workspace().snapshot().documents().stream()
            .anyMatch(document -> document.path().startsWith(path));
  }

  private static List<Path> folders(Session session, List<WorkspaceFolder> folders) {
    return folders.stream()
        .map(folder -> session.uris().addFolder(folder.getUri()))
        .filter(Objects::nonNull)
        .toList();
  }
}
