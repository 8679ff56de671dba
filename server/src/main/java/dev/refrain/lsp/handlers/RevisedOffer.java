package dev.refrain.lsp.handlers;

import dev.refrain.program.Program;
import dev.refrain.program.Refusal;
import dev.refrain.refactor.extract.Extraction;
import dev.refrain.rewrite.Site;
import dev.refrain.text.Lines;
import dev.refrain.text.Location;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An offered extraction as a user's choices leave it.
 *
 * @param existing whether the program has the function, whose names are then not to choose
 * @param sites the first of those offered
 * @param uses how many sites are rewritten
 * @param files the names of those that change
 * @param problem why the choices cannot be followed; all else is then as offered
 */
public record RevisedOffer(
    ReviewChoices offered,
    boolean existing,
    String definition,
    List<Piece> definitionPieces,
    List<SiteChange> sites,
    int uses,
    int saves,
    List<String> files,
    List<String> notes,
    @Nullable String problem) {
  /** Each call may have to be written first. */
  private static final int MOST_SITES = 100;

  /** A site's code and its call, which is null if the site stays. */
  record SiteChange(
      String place,
      String before,
      @Nullable String after,
      List<Piece> beforePieces,
      @Nullable List<Piece> afterPieces) {}

  /** The program is the one that the offer is for, which no editor need have seen. */
  static RevisedOffer of(
      Context context, Program program, Extraction offer, @Nullable ReviewChoices choices) {
    try {
      return of(context, program, offer, choices == null ? offer : choices.appliedTo(offer), null);
    } catch (Refusal refusal) {
      return of(context, program, offer, offer, refusal.reason());
    }
  }

  private static RevisedOffer of(
      Context context,
      Program program,
      Extraction offer,
      Extraction chosen,
      @Nullable String problem) {
    Map<Location, Site> rewritten = new HashMap<>();
    chosen.sites().forEach(site -> rewritten.put(site.location(), site));
    List<SiteChange> sites = new ArrayList<>();
    List<Location> listed = offer.locations().stream().limit(MOST_SITES).toList();
    List<String> places = SiteRow.places(context, program, listed);
    List<List<Piece>> pieces = Piece.ofCopies(program, listed);
    for (int i = 0; i < listed.size(); i++) {
      Location site = listed.get(i);
      String text = Objects.requireNonNull(program.source(site.path())).text();
      Site call = rewritten.get(site);
      String after =
          call == null
              ? null
              : Lines.unindented(call.call(), Lines.column(text, site.span().start()));
      sites.add(
          new SiteChange(
              places.get(i),
              Lines.unindented(text, site.span()),
              after,
              pieces.get(i),
              after == null ? null : Piece.of(program, site, after)));
    }
    List<String> notes = new ArrayList<>(chosen.cautions());
    if (!chosen.equations().isEmpty()) {
      notes.add("Relies on the equations " + String.join(", ", chosen.equations()) + ".");
    }
    return new RevisedOffer(
        ReviewChoices.asOffered(offer),
        offer.existing() != null,
        chosen.definition(),
        Piece.of(program, listed.get(0), chosen.definition()),
        sites,
        chosen.sites().size(),
        chosen.saving(),
        chosen.change().edits().keySet().stream()
            .map(
                file ->
                    context.session().uris().name(file)
                        + (program.source(file) == null ? " (new)" : ""))
            .toList(),
        notes,
        problem);
  }
}
