package dev.refrain.lsp.handlers;

import dev.refrain.lsp.handlers.Context.Cursor;
import dev.refrain.lsp.transport.Errors;
import dev.refrain.program.Guesses;
import dev.refrain.refactor.rename.Rename;
import dev.refrain.rewrite.Change;
import java.util.List;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.WorkspaceEdit;

/** The two steps of a rename. Each refuses with the reason if it cannot be done. */
public final class Renaming {
  private Renaming() {}

  public static Range prepare(Context context, PrepareRenameParams params) {
    Cursor cursor = cursor(context, params);
    return context.range(cursor.path(), Rename.prepare(cursor.program(), cursor.location()));
  }

  public static WorkspaceEdit rename(Context context, RenameParams params) {
    Cursor cursor = cursor(context, params);
    Change change = Rename.to(cursor.program(), cursor.location(), params.getNewName());
    List<String> guesses = Guesses.sentences(change.guesses(cursor.program()));
    if (!guesses.isEmpty()) {
      context.client().show(MessageType.Info, String.join(" ", guesses));
    }
    return Edits.of(context, change);
  }

  private static Cursor cursor(Context context, TextDocumentPositionParams params) {
    return context
        .cursor(params)
        .orElseThrow(() -> Errors.refused("this file is not part of a program"));
  }
}
