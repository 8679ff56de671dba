package dev.refrain.lsp.handlers;

import com.google.gson.JsonObject;
import dev.refrain.lsp.handlers.Context.Cursor;
import dev.refrain.lsp.transport.Errors;
import dev.refrain.program.Refusal;
import dev.refrain.refactor.extract.Extraction;
import dev.refrain.refactor.extract.SimilarCode;
import dev.refrain.rewrite.Change;
import dev.refrain.text.TextEdit;
import dev.refrain.workspace.Analysis;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The requests, beyond the protocol, that a list of suggestions with previews is built on. */
public final class SuggestionRequests {
  private static final int MOST_SUGGESTIONS = 100;

  public record Suggestion(
      String name,
      String definition,
      String language,
      int saves,
      List<String> equations,
      List<SiteRow> sites,
      Ticket ticket,
      Ticket ignore) {}

  public record Similar(String reason, String blocker, List<SiteRow> sites, Ticket ignore) {}

  /**
   * A function that can be previewed at a place, and whether it is the one that was asked about.
   */
  public record Alternative(String title, Ticket ticket, boolean current) {}

  public record FileDiff(String uri, String before, String after) {}

  public record Preview(String title, List<FileDiff> files) {}

  private SuggestionRequests() {}

  /** The hints of the whole workspace, ranked by saving. */
  public static List<Suggestion> list(Context context) {
    List<Suggestion> all = new ArrayList<>();
    for (Analysis analysis : context.snapshot().analyses()) {
      List<Extraction> hints = analysis.hints(context.cancellation());
      for (int i = 0; i < hints.size(); i++) {
        all.add(describe(context, analysis, hints.get(i), i));
      }
    }
    return all.stream()
        .sorted(Comparator.comparingInt(Suggestion::saves).reversed())
        .limit(MOST_SUGGESTIONS)
        .toList();
  }

  /** The similar code of the whole workspace, the longest of each program first. */
  public static List<Similar> similar(Context context) {
    return context.snapshot().analyses().stream()
        .flatMap(
            analysis ->
                analysis.similarHints(context.cancellation()).stream()
                    .limit(MOST_SUGGESTIONS)
                    .map(it -> describe(context, analysis, it)))
        .limit(MOST_SUGGESTIONS)
        .toList();
  }

  /** All the functions on offer where a ticket's is, those for exactly a selection first. */
  public static List<Alternative> alternatives(Context context, JsonObject params) {
    Ticket asked = Ticket.parse(params);
    Cursor cursor = asked.cursor(context);
    Offer own = asked.offer() == Offer.BEST ? Offer.EXTRACT : asked.offer();
    List<Offer> offers = List.of(Offer.EXTRACT_FUNCTION, Offer.EXTRACT);
    List<Alternative> found = new ArrayList<>();
    for (Offer offer : offers.contains(own) ? offers : List.<Offer>of()) {
      try {
        List<Action> actions = offer.at(context, cursor);
        for (int i = 0; i < actions.size(); i++) {
          found.add(
              new Alternative(
                  actions.get(i).fullyTitled(context, cursor).title(),
                  Ticket.of(context, cursor, offer, i),
                  offer == own && i == asked.index()));
        }
      } catch (Refusal noneOfThisKind) {
        // The list of actions gives the reason.
      }
    }
    return found;
  }

  public static Preview preview(Context context, JsonObject ticket) {
    Ticket.Redeemed found = Ticket.parse(ticket).redeem(context);
    return preview(context, found.action().title(), found.change());
  }

  static Preview preview(Context context, String title, Change change) {
    List<FileDiff> files = new ArrayList<>();
    change
        .edits()
        .forEach(
            (path, edits) -> {
              String before = context.text(path);
              files.add(new FileDiff(context.uri(path), before, TextEdit.apply(before, edits)));
            });
    return new Preview(title, files);
  }

  /** Takes a ticket, to which the client may have added {@code choices}. */
  public static RevisedOffer review(Context context, JsonObject params) {
    Ticket ticket = Ticket.parse(params);
    Ticket.Redeemed offer = ticket.with(null).redeem(context);
    Extraction extraction = offer.action().extraction();
    if (extraction == null) {
      throw Errors.refused("only a function can be reviewed");
    }
    return RevisedOffer.of(context, offer.analysis().program(), extraction, ticket.choices());
  }

  private static Similar describe(Context context, Analysis analysis, SimilarCode similar) {
    Cursor first = new Cursor(context.snapshot(), analysis, similar.sites().get(0));
    int index = QuickFixes.similarAt(first, context.cancellation()).indexOf(similar);
    return new Similar(
        Wording.sentence(similar.reason()),
        similar.blocker().id(),
        SiteRow.of(context, analysis.program(), similar.sites()),
        Ticket.of(context, first, Offer.IGNORE_SIMILAR, index));
  }

  private static Suggestion describe(
      Context context, Analysis analysis, Extraction extraction, int index) {
    Cursor first = new Cursor(context.snapshot(), analysis, extraction.sites().get(0).location());
    return new Suggestion(
        extraction.name(),
        extraction.definition(),
        analysis.program().dialect().id(),
        extraction.saving(),
        extraction.equations(),
        SiteRow.of(context, analysis.program(), extraction.locations()),
        Ticket.of(context, first, Offer.HINT, index),
        QuickFixes.ignoring(context, first, extraction));
  }
}
