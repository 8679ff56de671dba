package dev.refrain.lsp.handlers;

import dev.refrain.ide.Navigation;
import dev.refrain.ide.Usage;
import dev.refrain.lsp.handlers.Context.Cursor;
import java.util.List;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightKind;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.jspecify.annotations.Nullable;

/** The requests about where a name is defined and used. */
public final class ReferenceRequests {
  private ReferenceRequests() {}

  public static @Nullable List<Location> definition(Context context, DefinitionParams params) {
    return context
        .ownCursor(params)
        .map(cursor -> Navigation.definitions(cursor.program(), cursor.location()))
        .map(found -> found.stream().map(context::location).toList())
        .orElse(null);
  }

  public static @Nullable List<Location> references(Context context, ReferenceParams params) {
    boolean declaration = params.getContext().isIncludeDeclaration();
    return context
        .ownCursor(params)
        .map(cursor -> Navigation.references(cursor.program(), cursor.location(), declaration))
        .map(found -> found.stream().map(context::location).toList())
        .orElse(null);
  }

  public static @Nullable List<DocumentHighlight> highlights(
      Context context, DocumentHighlightParams params) {
    return context
        .ownCursor(params)
        .map(
            cursor ->
                Navigation.highlights(cursor.program(), cursor.location()).stream()
                    .map(found -> highlight(context, cursor, found))
                    .toList())
        .orElse(null);
  }

  public static @Nullable List<CodeLens> lenses(Context context, CodeLensParams params) {
    return context
        .ownFile(params.getTextDocument())
        .map(
            file ->
                Usage.inFile(file.program(), file.path()).stream()
                    .filter(usage -> usage.doubt() == null || context.client().isExtension())
                    .map(usage -> lens(context, usage))
                    .toList())
        .orElse(null);
  }

  private static DocumentHighlight highlight(
      Context context, Cursor cursor, Navigation.Highlight found) {
    return new DocumentHighlight(
        context.range(cursor.path(), found.span()),
        found.declaration() ? DocumentHighlightKind.Write : DocumentHighlightKind.Read);
  }

  private static CodeLens lens(Context context, Usage usage) {
    Range range = context.range(usage.symbol().location());
    String title = Wording.uses(usage);
    NamePlace name =
        new NamePlace(
            usage.symbol().name(), context.uri(usage.symbol().location().path()), range.getStart());
    Command command =
        context.client().isExtension()
            ? new Command(title, "refrain.showReferences", List.of(name))
            : new Command(title, "");
    return new CodeLens(range, command, null);
  }
}
