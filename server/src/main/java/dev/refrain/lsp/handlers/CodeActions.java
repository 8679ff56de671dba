package dev.refrain.lsp.handlers;

import dev.refrain.lsp.handlers.Context.Cursor;
import dev.refrain.lsp.handlers.Shortlist.Bearing;
import dev.refrain.lsp.handlers.Shortlist.Previewed;
import dev.refrain.lsp.handlers.Shortlist.Row;
import dev.refrain.lsp.transport.Client;
import dev.refrain.program.Refusal;
import dev.refrain.refactor.extract.Extraction;
import dev.refrain.refactor.extract.SimilarCode;
import dev.refrain.workspace.Analysis;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionDisabled;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;

/** Lists the refactorings at a cursor, and gives the edit of the one chosen. */
public final class CodeActions {
  /** The extension's command that opens the review of a ticket. */
  static final String PREVIEW = "refrain.preview";

  private static final List<Offer> REFACTORINGS =
      List.of(
          Offer.EXTRACT,
          Offer.EXTRACT_FUNCTION,
          Offer.EXTRACT_VARIABLE,
          Offer.REUSE,
          Offer.INLINE_ONE,
          Offer.INLINE_ALL,
          Offer.INLINE_VARIABLE);

  private CodeActions() {}

  /** Code actions, or commands for a client that takes nothing else. */
  public static List<Object> list(Context context, CodeActionParams params) {
    Cursor cursor = context.cursor(params.getTextDocument(), params.getRange()).orElse(null);
    if (cursor == null) {
      return List.of();
    }
    List<Offer> offers = wanted(params.getContext(), cursor.analysis());
    List<Row> rows = new ArrayList<>();
    Set<Action.Reusing> reused = new HashSet<>();
    for (Offer offer : offers) {
      try {
        List<Action> actions = offer.at(context, cursor);
        rows.addAll(offer == Offer.SIMILAR ? comparisons(context, cursor) : List.of());
        rows.addAll(
            rows(context, cursor, offer, actions, action -> !reused.contains(action.reusing())));
        actions.stream().map(Action::reusing).filter(Objects::nonNull).forEach(reused::add);
      } catch (Refusal refusal) {
        // Whoever asks for this kind of action by name, or selects code for it, is owed the reason.
        boolean selected = offer.needsSelection() && !cursor.location().span().isEmpty();
        if ((selected || names(params.getContext(), offer.kind()))
            && context.client().takesDisabledActions()) {
          rows.add(new Row(disabled(offer, refusal), offer, null, Bearing.DISABLED));
        }
      }
    }
    if (context.client().isExtension()) {
      addPreview(rows);
    }
    boolean isCut =
        isSelection(context, cursor) && offers.stream().anyMatch(REFACTORINGS::contains);
    return (isCut ? Shortlist.of(rows) : rows).stream().map(Row::action).toList();
  }

  private static boolean isSelection(Context context, Cursor cursor) {
    return cursor.location().span().length() > context.client().cursorWidth();
  }

  public static CodeAction resolve(Context context, CodeAction action) {
    if (action.getData() != null) {
      action.setEdit(Edits.of(context, Ticket.parse(action.getData()).redeem(context).change()));
    }
    return action;
  }

  private static List<Offer> wanted(CodeActionContext request, Analysis analysis) {
    List<String> only = Objects.requireNonNullElse(request.getOnly(), List.of());
    Predicate<Offer> asked =
        offer -> only.isEmpty() || only.stream().anyMatch(kind -> includes(kind, offer.kind()));
    List<Offer> wanted = new ArrayList<>(REFACTORINGS.stream().filter(asked).toList());
    boolean fixing = names(request, Offer.BEST.kind());
    boolean onHint = request.getDiagnostics().stream().anyMatch(ProtocolDiagnostics::isHint);
    if (wanted.isEmpty() && fixing && onHint) {
      wanted.add(Offer.BEST);
    }
    // The actions after a key press do not wait for hints that nobody has seen.
    if (asked.test(Offer.IGNORE) && (fixing || onHint || analysis.knowsHints())) {
      wanted.add(Offer.IGNORE);
    }
    boolean onSimilar =
        request.getDiagnostics().stream().anyMatch(ProtocolDiagnostics::isSimilarCode);
    if (asked.test(Offer.SIMILAR)
        && ((fixing && !onHint) || onSimilar || analysis.knowsSimilarHints())) {
      wanted.add(Offer.SIMILAR);
    }
    return wanted;
  }

  private static boolean names(CodeActionContext request, String kind) {
    return request.getOnly() != null && request.getOnly().contains(kind);
  }

  private static boolean includes(String general, String kind) {
    return general.isEmpty() || kind.equals(general) || kind.startsWith(general + ".");
  }

  /** An offer's actions as the client takes them, without those whose edit is refused. */
  public static List<Row> rows(
      Context context, Cursor cursor, Offer offer, List<Action> actions, Predicate<Action> wanted) {
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < actions.size(); i++) {
      Action action = actions.get(i);
      Ticket ticket = Ticket.of(context, cursor, offer, i);
      try {
        if (wanted.test(action)) {
          Action titled = offer.refactors() ? action.fullyTitled(context, cursor) : action;
          Extraction extraction = action.extraction();
          rows.add(
              new Row(
                  present(context, cursor, titled, ticket),
                  offer,
                  extraction == null ? null : new Previewed(extraction.name(), ticket),
                  bearing(cursor, offer, action)));
        }
      } catch (Refusal failedCheck) {
        // It has been logged, and says nothing against the other actions.
      }
    }
    return rows;
  }

  private static Bearing bearing(Cursor cursor, Offer offer, Action action) {
    if (!offer.refactors()) {
      return Bearing.QUICK_FIX;
    }
    return offer.needsSelection() || (offer != Offer.INLINE_ALL && action.fitsSelection(cursor))
        ? Bearing.EXACT
        : Bearing.WIDER;
  }

  private static List<Row> comparisons(Context context, Cursor cursor) {
    List<Row> rows = new ArrayList<>();
    for (SimilarCode similar : QuickFixes.similarAt(cursor, context.cancellation())) {
      Command command =
          CompareCommand.of(
              context, similar, QuickFixes.siteAt(cursor, similar.sites()).orElseThrow());
      Object action =
          context.client().takesActionLiterals() ? running(command, Offer.SIMILAR) : command;
      rows.add(new Row(action, Offer.SIMILAR, null, Bearing.QUICK_FIX));
    }
    return rows;
  }

  /** One action for all the functions, since its page has a choice between them. */
  private static void addPreview(List<Row> rows) {
    List<Row> functions = rows.stream().filter(row -> row.function() != null).toList();
    if (!functions.isEmpty()) {
      Row first = Shortlist.inOrder(functions).get(0);
      Previewed best = Objects.requireNonNull(first.function());
      String others =
          functions.size() > 1 ? " and " + Wording.count(functions.size() - 1, "alternative") : "";
      Command command =
          new Command(
              "Preview '" + best.name() + "'" + others + "…", PREVIEW, List.of(best.ticket()));
      rows.add(
          rows.indexOf(functions.get(functions.size() - 1)) + 1,
          new Row(running(command, first.offer()), first.offer(), null, Bearing.PREVIEW));
    }
  }

  private static CodeAction running(Command command, Offer offer) {
    CodeAction action = new CodeAction(command.getTitle());
    action.setKind(offer.kind());
    action.setCommand(command);
    return action;
  }

  private static Object present(Context context, Cursor cursor, Action action, Ticket ticket) {
    Client client = context.client();
    if (!client.takesActionLiterals()) {
      return applying(action, ticket);
    }
    CodeAction literal = new CodeAction(action.title());
    literal.setKind(ticket.offer().kind());
    Extraction extraction = action.extraction();
    if (client.resolvesActions() && (client.createsFiles() || ticket.offer() != Offer.SIMILAR)) {
      literal.setData(ticket);
    } else if (extraction != null && extraction.isSlowToWrite() && client.appliesEdits()) {
      literal.setCommand(applying(action, ticket));
    } else if (Edits.needsCreation(context, action.change())) {
      literal.setCommand(new Command(action.title(), ApplyCommand.NAME, List.of(ticket)));
    } else {
      literal.setEdit(Edits.of(context, action.change()));
    }
    if (extraction != null
        && ticket.index() == 0
        && !ticket.offer().needsSelection()
        && !isSelection(context, cursor)
        && client.takesPreferredActions()) {
      literal.setIsPreferred(true);
    }
    NamePlace name =
        client.isExtension() && literal.getCommand() == null
            ? NamePlace.after(context, cursor.analysis(), action)
            : null;
    if (name != null) {
      literal.setCommand(new Command("Rename", "refrain.startRename", List.of(name)));
    }
    return literal;
  }

  private static Command applying(Action action, Ticket ticket) {
    return new Command(action.title(), ApplyCommand.NAME, List.of(ticket));
  }

  private static CodeAction disabled(Offer offer, Refusal refusal) {
    CodeAction action = new CodeAction(offer.disabledTitle());
    action.setKind(offer.kind());
    action.setDisabled(new CodeActionDisabled(refusal.reason()));
    return action;
  }
}
