package dev.refrain.report;

import dev.refrain.drawing.Drawings;
import dev.refrain.program.Nodes;
import dev.refrain.program.Occurrence;
import dev.refrain.program.Program;
import dev.refrain.refactor.extract.LearnedLibrary;
import dev.refrain.rewrite.Change;
import dev.refrain.syntax.Node;
import dev.refrain.text.Lines;
import dev.refrain.text.Location;
import dev.refrain.text.Span;
import dev.refrain.text.TextEdit;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the HTML page shows of one function.
 *
 * @param uses the first of its uses in the rewritten code
 * @param pictures what it draws, as SVG
 */
public record Card(LearnedLibrary.Function function, List<Use> uses, List<String> pictures) {
  private static final int PICTURES = 6;
  private static final int USES_LISTED = 200;
  private static final int USE_LENGTH = 1_500;

  /**
   * A call, perhaps cut short.
   *
   * @param before the code that it replaces; null in a new function, and in a research corpus
   */
  public record Use(String place, @Nullable String before, String after) {
    public Use {
      before = before == null ? null : shortened(before);
      after = shortened(after);
    }

    private static String shortened(String code) {
      return code.codePointCount(0, code.length()) <= USE_LENGTH
          ? code
          : code.substring(0, code.offsetByCodePoints(0, USE_LENGTH)) + "…";
    }
  }

  /** The cards for a program. The places are those of the program after the change. */
  public static List<Card> of(
      LearnedLibrary library,
      Program before,
      Program after,
      Function<Location, ShownPlace> places) {
    Map<String, List<String>> pictures = Drawings.examples(after, PICTURES);
    List<Card> cards = new ArrayList<>();
    for (LearnedLibrary.Function function : library.functions()) {
      List<Use> uses =
          calls(after, function)
              .flatMap(call -> use(call, library.change(), before, after, places).stream())
              .sorted(Comparator.comparing(use -> use.before() == null))
              .limit(USES_LISTED)
              .toList();
      cards.add(new Card(function, uses, pictures.getOrDefault(function.name(), List.of())));
    }
    return cards;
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
              .mapToObj(i -> new Use("program " + (i + 1), null, programs.get(i)))
              .toList();
      cards.add(new Card(function, uses, List.of()));
    }
    return cards;
  }

  /** Each use of a function's name, with the call that it heads if there is one. */
  private static Stream<Location> calls(Program program, LearnedLibrary.Function function) {
    Path file = Objects.requireNonNullElse(function.file(), program.sources().get(0).path());
    return program.references().to(program.graph().symbolDefined(file, function.name())).stream()
        .filter(Occurrence::isUse)
        .map(
            name -> {
              List<Node> around = Nodes.around(name.entry().datum(), name.span());
              int depth = name.role() == Occurrence.Role.CALL ? 2 : 1;
              return name.entry().locate(around.get(Math.max(0, around.size() - depth)).span());
            });
  }

  /** Nothing for a call that the program had already. */
  private static Optional<Use> use(
      Location call,
      Change change,
      Program before,
      Program after,
      Function<Location, ShownPlace> places) {
    Span now = call.span();
    int start = now.start();
    int end = now.end();
    boolean written = false;
    int growth = 0;
    for (TextEdit edit : change.edits().getOrDefault(call.path(), List.of())) {
      Span made = new Span(0, edit.replacement().length()).shift(edit.span().start() + growth);
      growth += made.length() - edit.span().length();
      written |= made.overlaps(now);
      // An end of the call that lies in new text goes back to that end of what was replaced.
      if (made.start() <= now.start()) {
        start = now.start() < made.end() ? edit.span().start() : now.start() - growth;
      }
      if (made.start() < now.end()) {
        end = now.end() <= made.end() ? edit.span().end() : now.end() - growth;
      }
    }
    if (!written) {
      return Optional.empty();
    }
    ShownPlace place = places.apply(call);
    return Optional.of(
        new Use(
            place.file() + ":" + place.line(),
            start < end ? code(before, new Location(call.path(), new Span(start, end))) : null,
            code(after, call)));
  }

  private static String code(Program program, Location place) {
    return Lines.unindented(
        Objects.requireNonNull(program.source(place.path())).text(), place.span());
  }
}
