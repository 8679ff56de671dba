package dev.refrain.lsp.handlers;

import dev.refrain.lsp.transport.Positions;
import dev.refrain.refactor.extract.Extraction;
import dev.refrain.text.LineIndex;
import dev.refrain.text.Location;
import dev.refrain.workspace.Analysis;
import org.eclipse.lsp4j.Position;

/** A name and where it stands, as the extension's commands take it. */
record NamePlace(String name, String uri, Position position) {
  /** The new function's name, once its extraction has been applied. */
  static NamePlace after(Context context, Analysis analysis, Extraction extraction) {
    Location place = extraction.namePlace();
    LineIndex lines =
        new LineIndex(extraction.changeUpToName().text(analysis.program(), place.path()));
    return new NamePlace(
        extraction.name(),
        context.uri(place.path()),
        Positions.position(lines, place.span().start()));
  }
}
