package dev.refrain.lsp.handlers;

import dev.refrain.lsp.transport.Client;
import dev.refrain.lsp.transport.Errors;
import dev.refrain.lsp.transport.Positions;
import dev.refrain.program.Refusal;
import dev.refrain.project.Encoding;
import dev.refrain.rewrite.Change;
import dev.refrain.text.LineIndex;
import dev.refrain.workspace.Document;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.ApplyWorkspaceEditResponse;
import org.eclipse.lsp4j.CreateFile;
import org.eclipse.lsp4j.CreateFileOptions;
import org.eclipse.lsp4j.ResourceOperation;
import org.eclipse.lsp4j.SnippetTextEdit;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;

/** Changes as the protocol's edits, in the form that the client takes. */
final class Edits {
  private Edits() {}

  /** The files of an edit, which the extension keeps whole on disk when edits are undone. */
  private record Editing(List<String> files, List<String> created) {}

  /** Whether a change makes a file, and the client cannot. */
  static boolean needsCreation(Context context, Change change) {
    return !context.client().createsFiles()
        && change.edits().keySet().stream()
            .allMatch(path -> context.snapshot().document(path) == null);
  }

  static WorkspaceEdit of(Context context, Change change) {
    if (context.client().isExtension()) {
      announce(context, change.edits().keySet());
    }
    List<Either<TextDocumentEdit, ResourceOperation>> operations = new ArrayList<>();
    // Files are created first: only then does one undo in VS Code take back all of the edit.
    for (Path path : change.edits().keySet()) {
      if (context.snapshot().document(path) == null) {
        // If the file has appeared meanwhile, the definition is put above its text, never over it.
        CreateFileOptions keepText = new CreateFileOptions(false, true);
        operations.add(Either.forRight(new CreateFile(context.uri(path), keepText)));
      }
    }
    if (operations.isEmpty() && !context.client().takesDocumentChanges()) {
      Map<String, List<TextEdit>> changes = new LinkedHashMap<>();
      change
          .edits()
          .keySet()
          .forEach(path -> changes.put(context.uri(path), inFile(context, change, path)));
      return new WorkspaceEdit(changes);
    }
    for (Path path : change.edits().keySet()) {
      Document document = context.snapshot().document(path);
      var file =
          new VersionedTextDocumentIdentifier(
              context.uri(path), document == null ? null : document.version());
      List<Either<TextEdit, SnippetTextEdit>> edits =
          inFile(context, change, path).stream()
              .map(Either::<TextEdit, SnippetTextEdit>forLeft)
              .toList();
      operations.add(Either.forLeft(new TextDocumentEdit(file, edits)));
    }
    return new WorkspaceEdit(operations);
  }

  private static void announce(Context context, Set<Path> files) {
    Stream<Path> created = files.stream().filter(path -> context.snapshot().document(path) == null);
    context
        .client()
        .notify(
            "refrain/editing",
            new Editing(
                files.stream().map(context::uri).toList(), created.map(context::uri).toList()));
  }

  private static List<TextEdit> inFile(Context context, Change change, Path path) {
    Document document = context.snapshot().document(path);
    List<dev.refrain.text.TextEdit> edits = change.edits().getOrDefault(path, List.of());
    String harm = document == null ? null : harm(context.client(), document, edits);
    if (harm != null) {
      // A client that takes edits with the list of actions still gets the other actions.
      String reason = path.getFileName() + harm;
      throw context.client().isExtension()
          ? Refusals.shown(context, Errors.refused(reason))
          : new Refusal(reason);
    }
    LineIndex lines = document == null ? new LineIndex("") : document.lines();
    return inText(lines, edits);
  }

  /** Why a file would not be saved with the characters that some edits leave; null if it would. */
  private static @Nullable String harm(
      Client client, Document file, List<dev.refrain.text.TextEdit> edits) {
    Encoding encoding = file.encoding();
    if (encoding.isUnicode()) {
      return null;
    }
    // VS Code would read the file as UTF-8 to edit it, and save it without what it could not read.
    // Only Emacs heeds what a file declares. Other editors take each byte for a character.
    if (!file.isOpen()
        && !client.honoursCodings()
        && file.text().chars().anyMatch(c -> c >= 0x80)
        && (client.isExtension() || !encoding.isEvidentlyBytewise(file.text()))) {
      return " is not saved as UTF-8. Open it in its own encoding first";
    }
    boolean kept = client.honoursCodings() || encoding.equals(Encoding.GUESSED);
    int[] added =
        edits.stream()
            .flatMapToInt(edit -> edit.replacement().codePoints())
            .filter(c -> c >= 0x80 && file.text().indexOf(c) < 0)
            .toArray();
    for (int character : added) {
      if (!encoding.holds(character) || !kept) {
        return " is in %s, and would not keep '%c'. Save it as UTF-8 first"
            .formatted(encoding.name(), character);
      }
    }
    return null;
  }

  /** The edits of one text. Those that touch are joined, as clients disagree on their order. */
  static List<TextEdit> inText(LineIndex lines, List<dev.refrain.text.TextEdit> inOrder) {
    List<TextEdit> edits = new ArrayList<>();
    int end = -1;
    for (var edit : inOrder) {
      if (edit.span().start() == end) {
        TextEdit last = edits.get(edits.size() - 1);
        last.getRange().setEnd(Positions.position(lines, edit.span().end()));
        last.setNewText(last.getNewText() + edit.replacement());
      } else {
        edits.add(new TextEdit(Positions.range(lines, edit.span()), edit.replacement()));
      }
      end = edit.span().end();
    }
    return edits;
  }

  /** Has the client apply a change, and tells whether it did. */
  static CompletableFuture<Boolean> apply(Context context, String label, Change change) {
    if (!context.client().appliesEdits()) {
      throw Errors.refused("This editor does not let a server apply edits (workspace/applyEdit).");
    }
    var params = new ApplyWorkspaceEditParams(of(context, change), label);
    return context
        .client()
        .remote()
        .applyEdit(params)
        .thenApply(ApplyWorkspaceEditResponse::isApplied);
  }
}
