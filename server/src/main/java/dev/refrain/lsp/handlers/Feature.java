package dev.refrain.lsp.handlers;

import com.google.gson.JsonObject;
import dev.refrain.dialect.Dialect;
import dev.refrain.lsp.transport.Client;
import dev.refrain.lsp.transport.Connection;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CodeLensOptions;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DocumentOnTypeFormattingOptions;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.eclipse.lsp4j.SignatureHelpOptions;

/** The protocol's features that apply to a document, and the languages in which each is given. */
public enum Feature {
  HOVER("hover"),
  CODE_ACTION("codeAction"),
  RENAME("rename"),
  DEFINITION("definition"),
  REFERENCES("references"),
  HIGHLIGHT("documentHighlight"),
  SYMBOLS("documentSymbol"),
  CODE_LENS("codeLens"),
  FOLDING("foldingRange"),
  SELECTION("selectionRange"),
  COMPLETION("completion"),
  SIGNATURE("signatureHelp"),
  FORMATTING("formatting", "documentFormatting"),
  RANGE_FORMATTING("rangeFormatting", "documentRangeFormatting"),
  ON_TYPE_FORMATTING("onTypeFormatting", "documentOnTypeFormatting"),
  COLOURS("semanticTokens");

  private final String request;
  private final String provider;

  Feature(String request) {
    this(request, request);
  }

  Feature(String request, String provider) {
    this.request = request;
    this.provider = provider;
  }

  public String method() {
    return "textDocument/" + request;
  }

  /** Its key among the server's capabilities. */
  public String capability() {
    return provider + "Provider";
  }

  boolean isGivenIn(Dialect language) {
    return this == COLOURS
        ? DeclaredSyntax.isDeclared(language)
        : isRefactoring() || !language.complementsOtherTools();
  }

  private boolean isRefactoring() {
    return this == HOVER || this == CODE_ACTION || this == RENAME;
  }

  public boolean isKnownTo(Client client) {
    return (this != ON_TYPE_FORMATTING && this != COLOURS) || client.knows(request);
  }

  /**
   * Whether it is registered for certain files, rather than announced for all at the start. The
   * refactorings suit every file that a user sends us; only the extension must be told which.
   */
  public boolean isRegisteredWith(Client client) {
    return client.registers(request) && (!isRefactoring() || client.isExtension());
  }

  /** Empty if it has none. The protocol allows some only if the client knows of them. */
  public JsonObject options(Client client) {
    Object options =
        switch (this) {
          case CODE_ACTION -> client.takesActionLiterals() ? actions(client) : Map.of();
          case RENAME -> client.preparesRename() ? new RenameOptions(true) : Map.of();
          case CODE_LENS -> new CodeLensOptions(false);
          case COMPLETION -> new CompletionOptions(false, List.of());
          case SIGNATURE -> new SignatureHelpOptions(List.of(" "), List.of(")"));
          case ON_TYPE_FORMATTING -> new DocumentOnTypeFormattingOptions("\n");
          case COLOURS ->
              Map.of(
                  "legend",
                  new SemanticTokensLegend(DeclaredSyntax.TOKEN_TYPES, List.of()),
                  "full",
                  true);
          default -> Map.of();
        };
    return Connection.GSON.toJsonTree(options).getAsJsonObject();
  }

  private static CodeActionOptions actions(Client client) {
    CodeActionOptions actions =
        new CodeActionOptions(Arrays.stream(Offer.values()).map(Offer::kind).distinct().toList());
    actions.setResolveProvider(client.resolvesActions());
    return actions;
  }
}
