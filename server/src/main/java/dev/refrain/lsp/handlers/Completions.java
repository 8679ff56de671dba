package dev.refrain.lsp.handlers;

import dev.refrain.ide.Completion;
import dev.refrain.ide.Declaration;
import dev.refrain.lsp.handlers.Context.Cursor;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;

/** The names that may be written at the cursor. */
public final class Completions {
  private Completions() {}

  public static @Nullable List<CompletionItem> at(Context context, CompletionParams params) {
    return context.ownCursor(params).map(cursor -> items(context, cursor)).orElse(null);
  }

  private static List<CompletionItem> items(Context context, Cursor cursor) {
    Completion completion = Completion.at(cursor.program(), cursor.location());
    Range word = context.range(cursor.path(), completion.word());
    List<CompletionItem> items = new ArrayList<>();
    for (Completion.Choice choice : completion.choices()) {
      CompletionItem item = new CompletionItem(choice.name());
      item.setKind(kind(choice.kind()));
      item.setSortText(String.format(Locale.ROOT, "%06d", items.size()));
      // Editors would end the word at a hyphen or a question mark.
      item.setTextEdit(Either.forLeft(new TextEdit(word, choice.name())));
      Declaration symbol = choice.symbol();
      if (symbol != null) {
        item.setDetail(symbol.header());
        String documentation = symbol.documentation(cursor.program());
        item.setDocumentation(documentation.isBlank() ? null : documentation);
      }
      items.add(item);
    }
    return items;
  }

  private static CompletionItemKind kind(Completion.Kind kind) {
    return switch (kind) {
      case KEY -> CompletionItemKind.Property;
      case LOCAL -> CompletionItemKind.Variable;
      case FUNCTION -> CompletionItemKind.Function;
      case CONSTANT, PRIMITIVE -> CompletionItemKind.Value;
      case KEYWORD -> CompletionItemKind.Keyword;
    };
  }
}
