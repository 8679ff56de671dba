package dev.refrain.lsp.handlers;

import dev.refrain.ide.Declaration;
import dev.refrain.ide.Fold;
import dev.refrain.ide.Selection;
import dev.refrain.lsp.handlers.Context.Cursor;
import dev.refrain.lsp.transport.Positions;
import dev.refrain.text.Span;
import java.util.List;
import java.util.Objects;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeKind;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SelectionRange;
import org.eclipse.lsp4j.SelectionRangeParams;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.WorkspaceSymbolParams;
import org.jspecify.annotations.Nullable;

/** The requests about the shape of the code: symbols, folds and selections. */
public final class StructureRequests {
  private static final int MOST_MATCHES = 1_000;

  /** JSON writers recurse, and nobody widens a selection this many times. */
  private static final int MOST_SELECTIONS = 100;

  /** The protocol's flat symbol, which LSP4J has deprecated but every client takes. */
  public record FlatSymbol(String name, SymbolKind kind, Location location) {}

  private StructureRequests() {}

  public static @Nullable List<?> documentSymbols(Context context, DocumentSymbolParams params) {
    return context
        .ownFile(params.getTextDocument())
        .map(file -> symbols(context, file))
        .orElse(null);
  }

  private static List<?> symbols(Context context, Cursor file) {
    return Declaration.inFile(file.program(), file.path()).stream()
        .map(
            symbol ->
                context.client().nestsSymbols() ? nested(context, symbol) : flat(context, symbol))
        .toList();
  }

  public static List<FlatSymbol> workspaceSymbols(Context context, WorkspaceSymbolParams params) {
    return context.snapshot().analyses().stream()
        .filter(analysis -> !analysis.program().dialect().complementsOtherTools())
        .flatMap(analysis -> Declaration.matching(analysis.program(), params.getQuery()).stream())
        .limit(MOST_MATCHES)
        .map(symbol -> flat(context, symbol))
        .toList();
  }

  public static @Nullable List<FoldingRange> folds(
      Context context, FoldingRangeRequestParams params) {
    return context
        .ownFile(params.getTextDocument())
        .map(file -> Fold.in(file.source()).stream().map(StructureRequests::fold).toList())
        .orElse(null);
  }

  public static @Nullable List<SelectionRange> selections(
      Context context, SelectionRangeParams params) {
    return context
        .ownFile(params.getTextDocument())
        .map(
            file -> params.getPositions().stream().map(at -> selection(context, file, at)).toList())
        .orElse(null);
  }

  private static DocumentSymbol nested(Context context, Declaration symbol) {
    return new DocumentSymbol(
        symbol.name(),
        kind(symbol),
        context.range(symbol.location().path(), symbol.extent()),
        context.range(symbol.location()),
        symbol.isFunction() ? symbol.header() : null);
  }

  private static FlatSymbol flat(Context context, Declaration symbol) {
    return new FlatSymbol(symbol.name(), kind(symbol), context.location(symbol.location()));
  }

  private static SymbolKind kind(Declaration symbol) {
    return symbol.isFunction() ? SymbolKind.Function : SymbolKind.Constant;
  }

  private static FoldingRange fold(Fold fold) {
    FoldingRange range = new FoldingRange(fold.firstLine(), fold.lastLine());
    range.setKind(fold.comment() ? FoldingRangeKind.Comment : null);
    return range;
  }

  private static SelectionRange selection(Context context, Cursor file, Position position) {
    List<Span> spans =
        Selection.around(file.source(), Positions.offset(context.lines(file.path()), position));
    SelectionRange outer = null;
    for (int i = Math.min(spans.size(), MOST_SELECTIONS) - 1; i >= 0; i--) {
      outer = new SelectionRange(context.range(file.path(), spans.get(i)), outer);
    }
    return Objects.requireNonNull(outer);
  }
}
