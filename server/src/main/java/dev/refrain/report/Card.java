package dev.refrain.report;

import dev.refrain.dialect.Expr;
import dev.refrain.drawing.Drawings;
import dev.refrain.program.Entry;
import dev.refrain.program.Program;
import dev.refrain.refactor.extract.LearnedLibrary;
import dev.refrain.term.Op;
import dev.refrain.text.Location;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * What the HTML page shows of one function.
 *
 * @param uses the first of its uses in the rewritten code
 * @param pictures what it draws, as SVG
 */
public record Card(LearnedLibrary.Function function, List<Use> uses, List<String> pictures) {
  private static final int PICTURES = 6;
  private static final int USES_LISTED = 200;
  private static final int USE_LENGTH = 120;

  /** A call, on one line and perhaps cut short. */
  public record Use(String place, String code) {
    Use shortened() {
      String line = code.replaceAll("\\s+", " ");
      return line.codePointCount(0, line.length()) <= USE_LENGTH
          ? new Use(place, line)
          : new Use(place, line.substring(0, line.offsetByCodePoints(0, USE_LENGTH)) + "…");
    }
  }

  /** The cards for a program, given as it is after the change. */
  public static List<Card> of(
      LearnedLibrary library, Program after, Function<Location, Place> places) {
    Map<String, List<Use>> uses = new HashMap<>();
    library.functions().forEach(function -> uses.put(function.name(), new ArrayList<>()));
    for (Entry entry : after.entries()) {
      collect(entry, entry.expr(), entry.expr(), uses, places);
    }
    Map<String, List<String>> pictures = Drawings.examples(after, PICTURES);
    return library.functions().stream()
        .map(
            f ->
                new Card(
                    f,
                    uses.getOrDefault(f.name(), List.of()),
                    pictures.getOrDefault(f.name(), List.of())))
        .toList();
  }

  /** The cards for a research corpus, whose uses are the programs that name the function. */
  public static List<Card> of(LearnedLibrary library, List<String> programs) {
    List<Card> cards = new ArrayList<>();
    for (LearnedLibrary.Function function : library.functions()) {
      Pattern name =
          Pattern.compile("(?<![^\\s(])" + Pattern.quote(function.name()) + "(?![^\\s)])");
      List<Use> uses =
          IntStream.range(0, programs.size())
              .filter(i -> name.matcher(programs.get(i)).find())
              .limit(USES_LISTED)
              .mapToObj(i -> new Use("program " + (i + 1), programs.get(i)).shortened())
              .toList();
      cards.add(new Card(function, uses, List.of()));
    }
    return cards;
  }

  /** Shows a name with the call that it heads, if there is one. */
  private static void collect(
      Entry entry,
      Expr expr,
      Expr shown,
      Map<String, List<Use>> uses,
      Function<Location, Place> places) {
    List<Use> found = expr.op().kind() == Op.Kind.ATOM ? uses.get(expr.op().name()) : null;
    if (found != null && found.size() < USES_LISTED) {
      Place place = places.apply(entry.locate(shown.span()));
      found.add(new Use(place.file() + ":" + place.line(), entry.text(shown.span())).shortened());
    }
    for (int i = 0; i < expr.children().size(); i++) {
      boolean isCallee = i == 0 && expr.op().kind() == Op.Kind.CALL;
      collect(entry, expr.child(i), isCallee ? expr : expr.child(i), uses, places);
    }
  }
}
