package dev.refrain.lsp;

import com.google.gson.JsonParser;

/** What a kind of client advertises, as far as the server has a use for it. */
public enum Profile {
  VSCODE(
      """
      {"workspace": {"applyEdit": true, "codeLens": {"refreshSupport": true},
         "workspaceEdit": {"documentChanges": true, "resourceOperations": ["create", "delete"]},
         "didChangeWatchedFiles": {"dynamicRegistration": true}},
       "textDocument": {
         "publishDiagnostics": {"relatedInformation": true, "versionSupport": true},
         "hover": {"contentFormat": ["markdown", "plaintext"]},
         "rename": {"prepareSupport": true},
         "documentSymbol": {"hierarchicalDocumentSymbolSupport": true},
         "signatureHelp":
           {"signatureInformation": {"parameterInformation": {"labelOffsetSupport": true}}},
         "codeAction": {"isPreferredSupport": true, "disabledSupport": true, "dataSupport": true,
           "resolveSupport": {"properties": ["edit"]},
           "codeActionLiteralSupport": {"codeActionKind": {"valueSet": ["refactor"]}}}},
       "window": {"workDoneProgress": true},
       "general": {"markdown": {"parser": "marked"}}}
      """),
  NEOVIM(
      """
      {"workspace": {"applyEdit": true, "workspaceEdit": {"resourceOperations": ["create"]}},
       "textDocument": {
         "publishDiagnostics": {"relatedInformation": true},
         "hover": {"contentFormat": ["markdown", "plaintext"]},
         "codeAction": {"dataSupport": true, "resolveSupport": {"properties": ["edit"]},
           "codeActionLiteralSupport": {"codeActionKind": {"valueSet": ["refactor"]}}}},
       "window": {"workDoneProgress": true, "showDocument": {"support": true}}}
      """),
  EGLOT(
      """
      {"workspace": {"applyEdit": true, "workspaceEdit": {"documentChanges": true},
         "didChangeWatchedFiles": {"dynamicRegistration": true}},
       "textDocument": {
         "hover": {"contentFormat": ["plaintext"]},
         "codeAction": {"isPreferredSupport": true,
           "codeActionLiteralSupport": {"codeActionKind": {"valueSet": ["refactor"]}}}}}
      """),
  BARE("{\"workspace\": {\"applyEdit\": true}}");

  private final String capabilities;

  Profile(String capabilities) {
    this.capabilities = capabilities;
  }

  public Json capabilities() {
    return new Json(JsonParser.parseString(capabilities));
  }
}
