package dev.refrain.lsp;

import com.google.gson.JsonObject;
import dev.refrain.lsp.handlers.ApplyCommand;
import dev.refrain.lsp.handlers.CodeActions;
import dev.refrain.lsp.handlers.CompareCommand;
import dev.refrain.lsp.handlers.Completions;
import dev.refrain.lsp.handlers.Context;
import dev.refrain.lsp.handlers.DeclaredSyntax;
import dev.refrain.lsp.handlers.DocumentSync;
import dev.refrain.lsp.handlers.Formatting;
import dev.refrain.lsp.handlers.Hovers;
import dev.refrain.lsp.handlers.LearnLibraryCommand;
import dev.refrain.lsp.handlers.LibraryReview;
import dev.refrain.lsp.handlers.Omissions;
import dev.refrain.lsp.handlers.ProposeEquationsCommand;
import dev.refrain.lsp.handlers.ReferenceRequests;
import dev.refrain.lsp.handlers.Renaming;
import dev.refrain.lsp.handlers.Session;
import dev.refrain.lsp.handlers.SignatureRequests;
import dev.refrain.lsp.handlers.StructureRequests;
import dev.refrain.lsp.handlers.SuggestionRequests;
import dev.refrain.lsp.handlers.WorkDone;
import dev.refrain.lsp.transport.Client;
import dev.refrain.lsp.transport.Errors;
import dev.refrain.lsp.transport.Router;
import dev.refrain.workspace.Snapshot;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentOnTypeFormattingParams;
import org.eclipse.lsp4j.DocumentRangeFormattingParams;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SelectionRangeParams;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SignatureHelpParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.WorkDoneProgressCancelParams;
import org.eclipse.lsp4j.WorkspaceSymbolParams;
import org.jspecify.annotations.Nullable;

/** The handler of each message, and how sure of the disk each request must be. */
final class Routes {
  private enum Disk {
    /** The answer is about one buffer, or is asked for at every key. */
    AS_KNOWN,
    /** The answer spans files. Without a client that reports their changes, the server looks. */
    AS_WATCHED,
    /** The answer edits files, and news of their changes may be late. */
    RESCANNED
  }

  private final Router router;
  private final Session session;

  private Routes(Router router, Session session) {
    this.router = router;
    this.session = session;
  }

  static void register(Router router, Session session) {
    Routes routes = new Routes(router, session);
    routes.notifications();
    routes.refactoring();
    routes.reviews();
    routes.navigation();
  }

  private void notifications() {
    router.notification(
        "textDocument/didOpen",
        DidOpenTextDocumentParams.class,
        params -> {
          session.startSoon();
          DocumentSync.open(session, params);
          session.changed();
        });
    on("textDocument/didChange", DidChangeTextDocumentParams.class, DocumentSync::change);
    on("textDocument/didSave", DidSaveTextDocumentParams.class, DocumentSync::save);
    on("textDocument/didClose", DidCloseTextDocumentParams.class, DocumentSync::close);
    on(
        "workspace/didChangeWatchedFiles",
        DidChangeWatchedFilesParams.class,
        DocumentSync::filesChanged);
    on(
        "workspace/didChangeWorkspaceFolders",
        DidChangeWorkspaceFoldersParams.class,
        DocumentSync::foldersChanged);
    on("window/workDoneProgress/cancel", WorkDoneProgressCancelParams.class, WorkDone::cancel);
  }

  private void refactoring() {
    Client client = session.client();
    Disk forActions =
        client.takesActionLiterals() && !client.resolvesActions()
            ? Disk.RESCANNED
            : Disk.AS_WATCHED;
    answer("textDocument/hover", HoverParams.class, Disk.AS_WATCHED, Hovers::at);
    answer("textDocument/codeAction", CodeActionParams.class, forActions, CodeActions::list);
    answer("codeAction/resolve", CodeAction.class, Disk.RESCANNED, CodeActions::resolve);
    answer(
        "textDocument/prepareRename",
        PrepareRenameParams.class,
        Disk.AS_WATCHED,
        Renaming::prepare);
    answer("textDocument/rename", RenameParams.class, Disk.RESCANNED, Renaming::rename);
    answer(
        "textDocument/formatting",
        DocumentFormattingParams.class,
        Disk.RESCANNED,
        Formatting::document);
    answer(
        "textDocument/rangeFormatting",
        DocumentRangeFormattingParams.class,
        Disk.RESCANNED,
        Formatting::range);
    answer(
        "textDocument/onTypeFormatting",
        DocumentOnTypeFormattingParams.class,
        Disk.AS_KNOWN,
        Formatting::onType);
    answer("workspace/executeCommand", ExecuteCommandParams.class, Disk.RESCANNED, Routes::execute);
    answer(
        "refrain/suggestions",
        Void.class,
        Disk.AS_WATCHED,
        (context, none) -> SuggestionRequests.list(context));
    answer(
        "refrain/similar",
        Void.class,
        Disk.AS_KNOWN,
        (context, none) -> SuggestionRequests.similar(context));
    answer(
        "refrain/alternatives", JsonObject.class, Disk.AS_KNOWN, SuggestionRequests::alternatives);
    answer("refrain/preview", JsonObject.class, Disk.RESCANNED, SuggestionRequests::preview);
    answer(
        "refrain/skipped", Void.class, Disk.AS_KNOWN, (context, none) -> Omissions.survey(context));
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The router waits for an answer that is a future.
  private void reviews() {
    answer("refrain/review", JsonObject.class, Disk.AS_WATCHED, SuggestionRequests::review);
    answer("refrain/library/start", JsonObject.class, Disk.RESCANNED, LibraryReview::start);
    answer("refrain/library/revise", JsonObject.class, Disk.AS_KNOWN, LibraryReview::revise);
    answer("refrain/library/take", JsonObject.class, Disk.AS_KNOWN, LibraryReview::take);
    answer("refrain/library/skip", JsonObject.class, Disk.AS_KNOWN, LibraryReview::skip);
    answer("refrain/library/preview", JsonObject.class, Disk.RESCANNED, LibraryReview::preview);
    answer("refrain/library/apply", JsonObject.class, Disk.RESCANNED, LibraryReview::apply);
  }

  private void navigation() {
    answer(
        "textDocument/definition",
        DefinitionParams.class,
        Disk.AS_WATCHED,
        ReferenceRequests::definition);
    answer(
        "textDocument/references",
        ReferenceParams.class,
        Disk.AS_WATCHED,
        ReferenceRequests::references);
    answer(
        "textDocument/documentHighlight",
        DocumentHighlightParams.class,
        Disk.AS_KNOWN,
        ReferenceRequests::highlights);
    answer(
        "textDocument/codeLens", CodeLensParams.class, Disk.AS_WATCHED, ReferenceRequests::lenses);
    answer(
        "textDocument/documentSymbol",
        DocumentSymbolParams.class,
        Disk.AS_KNOWN,
        StructureRequests::documentSymbols);
    answer(
        "workspace/symbol",
        WorkspaceSymbolParams.class,
        Disk.AS_WATCHED,
        StructureRequests::workspaceSymbols);
    answer(
        "textDocument/foldingRange",
        FoldingRangeRequestParams.class,
        Disk.AS_KNOWN,
        StructureRequests::folds);
    answer(
        "textDocument/selectionRange",
        SelectionRangeParams.class,
        Disk.AS_KNOWN,
        StructureRequests::selections);
    answer(
        "textDocument/semanticTokens/full",
        SemanticTokensParams.class,
        Disk.AS_KNOWN,
        DeclaredSyntax::tokens);
    answer("refrain/syntax", TextDocumentIdentifier.class, Disk.AS_KNOWN, DeclaredSyntax::syntax);
    answer("textDocument/completion", CompletionParams.class, Disk.AS_KNOWN, Completions::at);
    answer(
        "textDocument/signatureHelp",
        SignatureHelpParams.class,
        Disk.AS_KNOWN,
        SignatureRequests::at);
  }

  private static Object execute(Context context, ExecuteCommandParams params) {
    return switch (params.getCommand()) {
      case LearnLibraryCommand.NAME -> LearnLibraryCommand.run(context, params);
      case ProposeEquationsCommand.NAME -> ProposeEquationsCommand.run(context, params);
      case ApplyCommand.NAME -> ApplyCommand.run(context, params);
      case CompareCommand.NAME -> CompareCommand.run(context, params);
      default -> throw Errors.invalidParams("'" + params.getCommand() + "' is not a command");
    };
  }

  private <P> void on(String method, Class<P> type, BiConsumer<Session, P> handler) {
    router.notification(
        method,
        type,
        params -> {
          session.start();
          handler.accept(session, params);
          session.changed();
        });
  }

  private <P> void answer(
      String method, Class<P> type, Disk disk, BiFunction<Context, P, @Nullable Object> handler) {

    router.request(
        method,
        type,
        params -> {
          session.start();
          Snapshot snapshot =
              switch (disk) {
                case AS_KNOWN -> session.workspace().snapshot();
                case AS_WATCHED -> session.recent();
                case RESCANNED -> session.rescan();
              };
          return cancellation ->
              handler.apply(new Context(session, snapshot, cancellation), params);
        });
  }
}
