package dev.refrain.lsp.handlers;

import com.google.gson.JsonObject;
import dev.refrain.lsp.handlers.Context.Cursor;
import dev.refrain.program.Program;
import dev.refrain.refactor.extract.Extraction;
import dev.refrain.rewrite.Change;
import dev.refrain.workspace.Analysis;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.eclipse.lsp4j.Location;

/** The requests, beyond the protocol, that a list of suggestions with previews is built on. */
public final class SuggestionRequests {
  private static final int MOST_SUGGESTIONS = 100;

  public record Site(Location location, String excerpt) {}

  public record Suggestion(
      String name,
      String definition,
      String language,
      int saves,
      List<String> equations,
      List<Site> sites,
      Ticket ticket) {}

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

  public static Preview preview(Context context, JsonObject ticket) {
    Ticket.Redeemed found = Ticket.parse(ticket).redeem(context);
    Program program = found.analysis().program();
    Change change = found.change();
    return new Preview(
        found.action().title(),
        change.edits().keySet().stream()
            .map(
                path ->
                    new FileDiff(
                        context.uri(path),
                        Change.NONE.text(program, path),
                        change.text(program, path)))
            .toList());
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
        extraction.sites().stream()
            .map(
                site ->
                    new Site(context.location(site.location()), context.excerpt(site.location())))
            .toList(),
        Ticket.of(context, first, Offer.HINT, index));
  }
}
