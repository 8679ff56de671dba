package dev.refrain.lsp;

import dev.refrain.lsp.Context.Cursor;
import dev.refrain.refactor.Change;
import dev.refrain.refactor.assist.Rename;
import dev.refrain.refactor.assist.Usage;
import java.nio.file.Path;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.WorkspaceEdit;

/** The two steps of a rename. Each refuses with the reason if it cannot be done. */
final class Renaming {
  private Renaming() {}

  static Range prepare(Context context, PrepareRenameParams params) {
    Cursor cursor = cursor(context, params);
    return context.range(cursor.path(), Rename.prepare(cursor.program(), cursor.location()));
  }

  static WorkspaceEdit rename(Context context, RenameParams params) {
    Cursor cursor = cursor(context, params);
    Change change = Rename.to(cursor.program(), cursor.location(), params.getNewName());
    return Edits.of(context, change);
  }

  /** The cursor, unless it is on a definition that files outside its program may use. */
  private static Cursor cursor(Context context, TextDocumentPositionParams params) {
    Cursor cursor =
        context
            .cursor(params)
            .orElseThrow(() -> Errors.refused("this file is not part of a program"));
    String name =
        Usage.at(cursor.program(), cursor.location())
            .map(named -> named.usage().symbol().name())
            .orElse(null);
    Path borrower =
        name == null ? null : context.snapshot().borrower(cursor.path(), name).orElse(null);
    if (borrower != null) {
      throw Errors.refused(
          "'%s' also occurs in %s, where it is not certain to mean this definition"
              .formatted(name, context.session().uris().name(borrower)));
    }
    return cursor;
  }
}
