package dev.refrain.program;

import dev.refrain.dialect.Source;
import dev.refrain.memo.Memo;
import dev.refrain.syntax.Node;
import dev.refrain.syntax.PlacedForm;
import dev.refrain.syntax.SyntaxTree;
import dev.refrain.text.Lines;
import dev.refrain.text.Location;
import dev.refrain.text.Span;
import dev.refrain.text.TextEdit;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The comment {@code ; refrain: ignore}. At the end of a line, or among the comments right above
 * it, it covers every expression that starts on that line, with all that is inside. If it goes on
 * with {@code only} and a finding's mark, it silences no other finding there.
 */
public final class Silence {
  public static final int MARK_DIGITS = 8;

  private static final String PREFIX = "refrain:";
  private static final Pattern MARKER =
      Pattern.compile(PREFIX + "\\s*ignore\\b(?: only ([0-9a-f]{" + MARK_DIGITS + "})\\b)?");

  /** The line that a comment covers, and the one finding that it is for, if it names one. */
  private record Covered(Span line, @Nullable String mark) {}

  private static final Memo<SyntaxTree, List<Covered>> MARKED = Memo.weak();

  private final List<Source> marked;

  /** The comments in one version of a program. */
  public Silence(Program program) {
    marked =
        program.sources().stream()
            .filter(it -> !MARKED.get(it.tree(), Silence::markedLines).isEmpty())
            .toList();
  }

  /**
   * Whether a finding is silenced. One covered site is enough.
   *
   * @param sitesIn asked only about the files that have such a comment
   * @param bears whether a mark is one of the finding's
   */
  public boolean covers(Function<Path, List<Location>> sitesIn, Predicate<String> bears) {
    for (Source source : marked) {
      for (Location site : sitesIn.apply(source.path())) {
        for (Covered covered : MARKED.get(source.tree(), Silence::markedLines)) {
          if ((covered.line.touches(site.span().end())
                  || startsAround(source, covered.line, site.span()))
              && (covered.mark == null || bears.test(covered.mark))) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /**
   * The comment that silences one finding, on a new line above its site or above code around that.
   *
   * @param label tells a reader which finding it is
   * @param avoided code that is not to get a comment inside
   */
  public static TextEdit comment(
      Source source, Span site, String mark, String label, List<Span> avoided) {
    String text = source.text();
    String comment =
        source.tree().lexicon().lineComment(PREFIX + " ignore only " + mark + " (" + label + ")")
            + source.tree().lineEnding();
    PlacedForm placed = Objects.requireNonNull(source.tree().formAt(site.start()));
    List<Node> around =
        Nodes.around(Objects.requireNonNull(placed.form().datum()), site.shift(-placed.offset()));
    for (int i = around.size() - 1; i >= 0; i--) {
      int line = Lines.start(text, placed.span(around.get(i)).start());
      if (!isInToken(source, line) && avoided.stream().noneMatch(span -> isInside(span, line))) {
        return TextEdit.insert(line, Lines.indentation(text, line) + comment);
      }
    }
    return TextEdit.insert(placed.offset(), source.tree().lineEnding() + comment);
  }

  /** Whether a string, a name or a comment goes on across an offset. */
  private static boolean isInToken(Source source, int offset) {
    PlacedForm placed = source.tree().formAt(offset);
    if (placed == null) {
      return false;
    }
    List<Span> tokens = new ArrayList<>(placed.form().comments());
    Node datum = placed.form().datum();
    if (datum != null) {
      Nodes.around(datum, Span.at(offset - placed.offset())).stream()
          .filter(Node::isLeaf)
          .forEach(leaf -> tokens.add(leaf.span()));
    }
    return tokens.stream().anyMatch(token -> isInside(token, offset - placed.offset()));
  }

  private static boolean isInside(Span span, int offset) {
    return span.start() < offset && offset < span.end();
  }

  private static List<Covered> markedLines(SyntaxTree file) {
    String text = file.text();
    List<Covered> lines = new ArrayList<>();
    for (int at = text.indexOf(PREFIX); at >= 0; at = text.indexOf(PREFIX, at + 1)) {
      Matcher marker = MARKER.matcher(text).region(at, text.length());
      if (marker.lookingAt() && isInComment(file, at)) {
        int line = Lines.start(text, at);
        while (line < text.length() && hasNoCode(file, line)) {
          line = Lines.next(text, line);
        }
        lines.add(new Covered(new Span(line, Lines.end(text, line)), marker.group(1)));
      }
    }
    return lines;
  }

  private static boolean hasNoCode(SyntaxTree file, int line) {
    String text = file.text();
    return IntStream.range(line, Lines.end(text, line))
        .allMatch(offset -> text.charAt(offset) <= ' ' || isInComment(file, offset));
  }

  /** Whether the site, or an expression around it, starts on the line. */
  private static boolean startsAround(Source source, Span line, Span site) {
    PlacedForm placed = source.tree().formAt(site.start());
    Node node = placed == null ? null : placed.form().datum();
    while (placed != null && node != null) {
      if (line.touches(placed.span(node).start())) {
        return true;
      }
      node =
          node.children().stream()
              .filter(child -> placed.span(child).contains(site))
              .findAny()
              .orElse(null);
    }
    return line.touches(site.start());
  }

  private static boolean isInComment(SyntaxTree file, int offset) {
    PlacedForm placed = file.formAt(offset);
    Span character = new Span(offset, offset + 1);
    return placed != null
        && placed.form().comments().stream()
            .anyMatch(comment -> comment.shift(placed.offset()).contains(character));
  }
}
