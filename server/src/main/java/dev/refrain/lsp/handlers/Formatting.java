package dev.refrain.lsp.handlers;

import dev.refrain.ide.Formatter;
import dev.refrain.lsp.handlers.Context.Cursor;
import dev.refrain.text.Lines;
import java.util.List;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentOnTypeFormattingParams;
import org.eclipse.lsp4j.DocumentRangeFormattingParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.jspecify.annotations.Nullable;

/**
 * Formats a file or a selection. Lisp is aligned by column, so the client's tab size has no say.
 */
public final class Formatting {
  private Formatting() {}

  public static @Nullable List<TextEdit> document(
      Context context, DocumentFormattingParams params) {
    return context
        .ownFile(params.getTextDocument())
        .map(file -> edits(context, file, Formatter.document(file.program(), file.path())))
        .orElse(null);
  }

  public static @Nullable List<TextEdit> range(
      Context context, DocumentRangeFormattingParams params) {
    return context
        .ownCursor(params.getTextDocument(), params.getRange())
        .map(
            selection ->
                edits(
                    context, selection, Formatter.range(selection.program(), selection.location())))
        .orElse(null);
  }

  /** Indents the line that a line break has just started. */
  public static @Nullable List<TextEdit> onType(
      Context context, DocumentOnTypeFormattingParams params) {
    return context
        .ownCursor(params.getTextDocument(), new Range(params.getPosition(), params.getPosition()))
        .filter(cursor -> !isOnBlankLineInForm(cursor))
        .map(cursor -> edits(context, cursor, Formatter.range(cursor.program(), cursor.location())))
        .orElse(null);
  }

  /** The formatter would empty such a line, and so take away the editor's own guess. */
  private static boolean isOnBlankLineInForm(Cursor cursor) {
    String text = cursor.source().text();
    int offset = cursor.location().span().start();
    return text.substring(Lines.start(text, offset), Lines.end(text, offset)).isBlank()
        && cursor.source().tree().formAt(offset) != null;
  }

  private static List<TextEdit> edits(
      Context context, Cursor file, List<dev.refrain.text.TextEdit> edits) {
    return Edits.inText(context.lines(file.path()), edits);
  }
}
