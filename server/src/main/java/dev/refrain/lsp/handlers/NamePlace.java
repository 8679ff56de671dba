package dev.refrain.lsp.handlers;

import dev.refrain.lsp.transport.Positions;
import dev.refrain.refactor.extract.Extraction;
import dev.refrain.refactor.selection.ExtractVariable;
import dev.refrain.rewrite.Change;
import dev.refrain.text.LineIndex;
import dev.refrain.text.Location;
import dev.refrain.workspace.Analysis;
import org.eclipse.lsp4j.Position;
import org.jspecify.annotations.Nullable;

/** A name and where it stands, as the extension's commands take it. */
record NamePlace(String name, String uri, Position position) {
  /** The new function's name, once its extraction has been applied. */
  private static NamePlace after(Context context, Analysis analysis, Extraction extraction) {
    return at(
        context, analysis, extraction.name(), extraction.namePlace(), extraction.changeUpToName());
  }

  /** The name that an action introduces, if it introduces one. */
  static @Nullable NamePlace after(Context context, Analysis analysis, Action action) {
    ExtractVariable variable = action.variable();
    if (variable != null) {
      return at(context, analysis, variable.name(), variable.namePlace(), variable.change());
    }
    Extraction extraction = action.extraction();
    return extraction == null || extraction.existing() != null
        ? null
        : after(context, analysis, extraction);
  }

  private static NamePlace at(
      Context context, Analysis analysis, String name, Location place, Change change) {
    LineIndex lines = new LineIndex(change.text(analysis.program(), place.path()));
    return new NamePlace(
        name, context.uri(place.path()), Positions.position(lines, place.span().start()));
  }
}
