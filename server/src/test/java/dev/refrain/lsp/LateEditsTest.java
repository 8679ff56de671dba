package dev.refrain.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.refrain.lsp.handlers.Action;
import dev.refrain.lsp.handlers.CodeActions;
import dev.refrain.lsp.handlers.Context;
import dev.refrain.lsp.handlers.Context.Cursor;
import dev.refrain.lsp.handlers.Offer;
import dev.refrain.lsp.handlers.Refusals;
import dev.refrain.lsp.handlers.Session;
import dev.refrain.lsp.handlers.Shortlist;
import dev.refrain.lsp.transport.Client;
import dev.refrain.lsp.transport.Connection;
import dev.refrain.lsp.transport.Traffic;
import dev.refrain.program.Refusal;
import dev.refrain.rewrite.Change;
import dev.refrain.term.Cancellation;
import dev.refrain.workspace.Document;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.junit.jupiter.api.Test;

/** A large edit is written only when it is asked for. That takes time, and may fail. */
class LateEditsTest extends OnPolygons {
  private static final Action SOUND = new Action("sound", () -> Change.NONE, null);
  private static final Action UNSOUND =
      new Action(
          "unsound",
          () -> {
            throw Refusal.failedCheck("This extraction");
          },
          null);

  private final List<String> told = new ArrayList<>();

  @Test
  void anEditIsStaleIfTheUserTypesWhileItIsWritten() {
    Context context = context(Json.of("capabilities", Json.of()), Cancellation.NEVER);
    Action slow =
        new Action(
            "slow",
            () -> {
              context.session().workspace().put(Document.buffer(folder.path("b.rfn"), "typed", 1));
              return Change.NONE;
            },
            null);
    assertThat(change(context, SOUND)).isEqualTo(Change.NONE);
    assertThatThrownBy(() -> change(context, slow)).hasMessageStartingWith("The code has changed");
  }

  @Test
  void anEditIsDroppedIfItsRequestIsCancelled() {
    Cancellation cancelled =
        () -> {
          throw new CancellationException();
        };
    Context context = context(Json.of("capabilities", Json.of()), cancelled);
    assertThatThrownBy(() -> change(context, SOUND)).isInstanceOf(CancellationException.class);
  }

  @Test
  void vsCodeIsToldWhyAnEditIsRefused() {
    Context context = context(Editor.asExtension(), Cancellation.NEVER);
    assertThatThrownBy(() -> change(context, UNSOUND)).hasMessageContaining("could change");
    assertThat(told).singleElement().asString().contains("window/showMessage", "could change");
  }

  @Test
  void aRefusedEditLeavesTheOtherAlternativesOnOffer() {
    Context context =
        context(Json.of("capabilities", Profile.EGLOT.capabilities()), Cancellation.NEVER);
    List<Shortlist.Row> offered =
        CodeActions.rows(
            context, cursor(context), Offer.EXTRACT, List.of(UNSOUND, SOUND), any -> true);
    assertThat(offered).map(it -> ((CodeAction) it.action()).getTitle()).containsExactly("sound");
  }

  private Change change(Context context, Action action) {
    return Refusals.currentChange(context, cursor(context).analysis(), action);
  }

  private Cursor cursor(Context context) {
    return context
        .file(new TextDocumentIdentifier(context.uri(folder.path("a.rfn"))))
        .orElseThrow();
  }

  private Context context(Json parameters, Cancellation cancellation) {
    Endpoint editor =
        new Endpoint() {
          @Override
          public CompletableFuture<?> request(String method, Object params) {
            throw new AssertionError("unexpected " + method);
          }

          @Override
          public void notify(String method, Object params) {
            told.add(method + " " + params);
          }
        };
    InitializeParams params =
        Connection.GSON.fromJson(parameters.element(), InitializeParams.class);
    Session session = new Session(new Client(params, editor), new Traffic(), params);
    session.workspace().changeFolders(List.of(folder.root()), List.of());
    return new Context(session, session.workspace().snapshot(), cancellation);
  }
}
