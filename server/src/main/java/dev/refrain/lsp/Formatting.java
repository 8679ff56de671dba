package dev.refrain.lsp;

import dev.refrain.lsp.Context.Cursor;
import dev.refrain.refactor.assist.Formatter;
import java.util.List;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentRangeFormattingParams;
import org.eclipse.lsp4j.TextEdit;

/**
 * Formats a file or a selection. Lisp is aligned by column, so the client's tab size has no say.
 */
final class Formatting {
  private Formatting() {}

  static List<TextEdit> document(Context context, DocumentFormattingParams params) {
    return context
        .file(params.getTextDocument())
        .map(file -> edits(context, file, Formatter.document(file.program(), file.path())))
        .orElse(List.of());
  }

  static List<TextEdit> range(Context context, DocumentRangeFormattingParams params) {
    return context
        .cursor(params.getTextDocument(), params.getRange())
        .map(
            selection ->
                edits(
                    context, selection, Formatter.range(selection.program(), selection.location())))
        .orElse(List.of());
  }

  private static List<TextEdit> edits(
      Context context, Cursor file, List<dev.refrain.text.TextEdit> edits) {
    return Edits.inText(context.lines(file.path()), edits);
  }
}
