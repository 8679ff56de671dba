package dev.refrain.lsp.handlers;

import static java.util.stream.Collectors.joining;

import com.google.gson.JsonObject;
import dev.refrain.lsp.handlers.Context.Cursor;
import dev.refrain.lsp.transport.Connection;
import dev.refrain.lsp.transport.Errors;
import dev.refrain.refactor.extract.SimilarCode;
import dev.refrain.text.Location;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.TextDocumentIdentifier;

/** The command that shows the copies of a hint of similar code, with their differences marked. */
public final class CompareCommand {
  public static final String NAME = "refrain.compareCopies";

  private static final int MOST_COPIES = 50;

  /** A message box has little room. */
  private static final int MOST_IN_A_MESSAGE = 6;

  record Copy(String place, org.eclipse.lsp4j.Location location, List<Piece> pieces) {}

  /**
   * What the command answers.
   *
   * @param copies the first few
   */
  public record Comparison(String reason, String blocker, int count, List<Copy> copies) {}

  private CompareCommand() {}

  /** For the similar code that has a copy at a site. */
  static Command of(Context context, SimilarCode similar, Location site) {
    return new Command(
        "Compare copies (" + similar.sites().size() + " sites)",
        NAME,
        List.of(context.location(site)));
  }

  /** The extension shows the answer itself. Any other client gets the differences as a message. */
  public static Comparison run(Context context, ExecuteCommandParams params) {
    org.eclipse.lsp4j.Location place = place(params);
    Cursor cursor =
        context.cursor(new TextDocumentIdentifier(place.getUri()), place.getRange()).orElse(null);
    List<SimilarCode> found =
        cursor == null ? List.of() : QuickFixes.similarAt(cursor, context.cancellation());
    if (cursor == null || found.isEmpty()) {
      throw Errors.refused("There is no similar code here to compare.");
    }
    SimilarCode similar =
        found.stream()
            .filter(it -> it.sites().contains(cursor.location()))
            .findFirst()
            .orElse(found.get(0));
    List<Location> sites = similar.sites().stream().limit(MOST_COPIES).toList();
    List<List<Piece>> pieces = Piece.ofCopies(cursor.program(), sites);
    List<String> places = SiteRow.places(context, cursor.program(), sites);
    List<Copy> copies =
        IntStream.range(0, sites.size())
            .mapToObj(i -> new Copy(places.get(i), context.location(sites.get(i)), pieces.get(i)))
            .toList();
    if (!context.client().isExtension()) {
      context.client().show(MessageType.Info, message(copies));
    }
    return new Comparison(
        Wording.sentence(similar.reason()), similar.blocker().id(), similar.sites().size(), copies);
  }

  private static org.eclipse.lsp4j.Location place(ExecuteCommandParams params) {
    try {
      var place =
          Connection.GSON.fromJson(
              (JsonObject) params.getArguments().get(0), org.eclipse.lsp4j.Location.class);
      Objects.requireNonNull(place.getUri());
      Objects.requireNonNull(place.getRange().getStart());
      Objects.requireNonNull(place.getRange().getEnd());
      return place;
    } catch (RuntimeException malformed) {
      throw Errors.invalidParams("'" + NAME + "' takes a location: {uri, range}");
    }
  }

  private static String message(List<Copy> copies) {
    if (copies.stream().allMatch(it -> Piece.differences(it.pieces).isEmpty())) {
      return "The copies have the same words.";
    }
    return copies.stream()
        .limit(MOST_IN_A_MESSAGE)
        .map(it -> it.place + "  " + Piece.differences(it.pieces))
        .collect(
            joining(
                "\n",
                "The copies differ in these words:\n",
                copies.size() > MOST_IN_A_MESSAGE ? "\n…" : ""));
  }
}
