package dev.refrain.lsp.handlers;

import dev.refrain.dialect.Dialect;
import dev.refrain.ide.Colour;
import dev.refrain.lsp.handlers.Context.Cursor;
import dev.refrain.syntax.Lexicon;
import dev.refrain.syntax.Markers;
import dev.refrain.text.LineIndex;
import dev.refrain.text.Lines;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.jspecify.annotations.Nullable;

/**
 * What an editor needs for a language that it has no grammar of: colours, brackets and comments.
 */
public final class DeclaredSyntax {
  /** In the order of {@link Colour.Kind}. */
  static final List<String> TOKEN_TYPES =
      List.of("comment", "string", "number", "keyword", "function", "parameter", "enumMember");

  /** Each pair is an opening and a closing mark. */
  public record Syntax(
      String language,
      @Nullable String lineComment,
      @Nullable List<String> blockComment,
      List<List<String>> brackets,
      List<List<String>> quotes) {}

  private DeclaredSyntax() {}

  /** A language that is read by a grammar of its own has one in every editor too. */
  static boolean isDeclared(Dialect language) {
    return language.lexicon().markers() != null;
  }

  private static Optional<Cursor> declared(Context context, TextDocumentIdentifier file) {
    return context.file(file).filter(it -> isDeclared(it.program().dialect()));
  }

  public static @Nullable SemanticTokens tokens(Context context, SemanticTokensParams params) {
    return declared(context, params.getTextDocument())
        .map(
            it ->
                encoded(
                    Colour.inFile(it.program(), it.source()),
                    it.source().text(),
                    context.lines(it.path())))
        .orElse(null);
  }

  /**
   * Each token is told by its distance from the last, and few clients take one of several lines.
   */
  @SuppressWarnings("EnumOrdinal") // It is the index in the legend.
  private static SemanticTokens encoded(List<Colour> colours, String text, LineIndex lines) {
    List<Integer> data = new ArrayList<>();
    LineIndex.Position last = new LineIndex.Position(0, 0);
    for (Colour colour : colours) {
      int start = colour.span().start();
      for (int end = start; end <= colour.span().end(); end++) {
        if (end == colour.span().end() || Lines.isBreak(text.charAt(end))) {
          if (end > start) {
            LineIndex.Position at = lines.position(start);
            int down = at.line() - last.line();
            data.addAll(
                List.of(
                    down,
                    at.column() - (down == 0 ? last.column() : 0),
                    end - start,
                    colour.kind().ordinal(),
                    0));
            last = at;
          }
          start = end + 1;
        }
      }
    }
    return new SemanticTokens(data);
  }

  public static @Nullable Syntax syntax(Context context, TextDocumentIdentifier file) {
    return declared(context, file).map(it -> syntax(it.program().dialect())).orElse(null);
  }

  private static Syntax syntax(Dialect language) {
    Markers markers = language.file().markers();
    return new Syntax(
        language.id(),
        markers.of(Markers.Kind.LINE_COMMENT).stream()
            .map(Markers.Marker::opener)
            .findFirst()
            .orElse(null),
        pairs(markers, Markers.Kind.BLOCK_COMMENT).stream().findFirst().orElse(null),
        Stream.concat(
                markers.of(Markers.Kind.LIST).stream(), markers.of(Markers.Kind.VECTOR).stream())
            .map(
                it ->
                    List.of(
                        it.opener().substring(it.opener().length() - 1),
                        Lexicon.closerOf(it.opener())))
            .distinct()
            .toList(),
        pairs(markers, Markers.Kind.STRING));
  }

  private static List<List<String>> pairs(Markers markers, Markers.Kind kind) {
    return markers.of(kind).stream().map(it -> List.of(it.opener(), it.closer())).toList();
  }
}
