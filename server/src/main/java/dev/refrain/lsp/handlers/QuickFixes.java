package dev.refrain.lsp.handlers;

import dev.refrain.lsp.handlers.Context.Cursor;
import dev.refrain.program.Silence;
import dev.refrain.refactor.extract.Extraction;
import dev.refrain.refactor.extract.SimilarCode;
import dev.refrain.rewrite.Change;
import dev.refrain.rewrite.Site;
import dev.refrain.term.Cancellation;
import dev.refrain.text.Location;
import dev.refrain.text.Span;
import dev.refrain.text.TextEdit;
import dev.refrain.workspace.FindingMarks;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What can be done about a hint besides following it: silence it, or unblock it by a setting. */
final class QuickFixes {
  private static final String IGNORE = "Ignore this suggestion";

  private QuickFixes() {}

  /** One for each of {@link #hintsAt}. */
  static List<Action> ignore(Cursor cursor, Cancellation cancellation) {
    List<Action> actions = new ArrayList<>();
    for (Extraction hint : hintsAt(cursor, cancellation)) {
      Location site = siteAt(cursor, sitesIn(hint, cursor.path())).orElseThrow();
      actions.add(
          new Action(
              IGNORE + " ('" + hint.name() + "')",
              () -> silence(cursor, site, FindingMarks.of(hint), hint.name()),
              null));
    }
    return actions;
  }

  /** The hints with a site at the cursor, the innermost first. */
  static List<Extraction> hintsAt(Cursor cursor, Cancellation cancellation) {
    return cursor.analysis().hints(cancellation).stream()
        .filter(hint -> siteAt(cursor, sitesIn(hint, cursor.path())).isPresent())
        .sorted(
            Comparator.comparingInt(
                hint -> siteAt(cursor, sitesIn(hint, cursor.path())).orElseThrow().span().length()))
        .toList();
  }

  /** The ticket that silences one of {@link #hintsAt}. */
  static Ticket ignoring(Context context, Cursor cursor, Extraction hint) {
    int index = hintsAt(cursor, context.cancellation()).indexOf(hint);
    return Ticket.of(context, cursor, Offer.IGNORE, index);
  }

  /** The hints of similar code with a copy at the cursor. */
  static List<SimilarCode> similarAt(Cursor cursor, Cancellation cancellation) {
    return cursor.analysis().similarHints(cancellation).stream()
        .filter(it -> siteAt(cursor, it.sites()).isPresent())
        .toList();
  }

  static List<Action> forSimilarCode(Context context, Cursor cursor) {
    List<Action> actions = new ArrayList<>();
    for (SimilarCode similar : similarAt(cursor, context.cancellation())) {
      actions.addAll(SettingsFixes.of(context, cursor.analysis(), similar));
      actions.add(ignore(cursor, similar));
    }
    return actions;
  }

  static Action ignore(Cursor cursor, SimilarCode similar) {
    Location site = siteAt(cursor, similar.sites()).orElseThrow();
    return new Action(
        IGNORE + " (similar code)",
        () -> silence(cursor, site, FindingMarks.of(cursor.program(), similar), "similar code"),
        null);
  }

  /** The comment stays out of other suggestions' sites, whose edits would have to carry it. */
  private static Change silence(Cursor cursor, Location site, String mark, String label) {
    List<Span> others =
        cursor.analysis().hints(Cancellation.NEVER).stream()
            .flatMap(hint -> sitesIn(hint, site.path()).stream())
            .map(Location::span)
            .toList();
    TextEdit comment = Silence.comment(cursor.source(), site.span(), mark, label, others);
    return Change.of(Map.of(site.path(), List.of(comment)));
  }

  private static List<Location> sitesIn(Extraction hint, Path file) {
    return hint.sitesIn(file).stream().map(Site::location).toList();
  }

  static Optional<Location> siteAt(Cursor cursor, List<Location> sites) {
    Span place = cursor.location().span();
    return sites.stream()
        .filter(site -> site.path().equals(cursor.path()))
        .filter(site -> site.span().touches(place.start()) || site.span().overlaps(place))
        .min(Comparator.comparingInt(site -> site.span().length()));
  }
}
