package dev.refrain.program;

import dev.refrain.dialect.Source;
import dev.refrain.syntax.Node;
import dev.refrain.syntax.PlacedForm;
import dev.refrain.text.Lines;
import dev.refrain.text.Location;
import dev.refrain.text.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The comment {@code ; refrain: ignore}. At the end of a line, or among the comments right above
 * it, it covers every expression that starts on that line, with all that is inside.
 */
public final class Silence {
  private static final String PREFIX = "refrain:";
  private static final Pattern MARKER = Pattern.compile(PREFIX + "\\s*ignore\\b");

  private Silence() {}

  /** Whether a finding with these sites is silenced. One covered site is enough. */
  public static boolean covers(Program program, List<Location> sites) {
    if (sites.size() > program.sources().size()
        && program.sources().stream().noneMatch(source -> source.text().contains(PREFIX))) {
      return false;
    }
    Map<Path, List<Span>> marked = new HashMap<>();
    for (Location site : sites) {
      Source source = program.source(site.path());
      if (source == null) {
        continue;
      }
      for (Span line : marked.computeIfAbsent(site.path(), path -> markedLines(source))) {
        if (line.touches(site.span().end()) || startsAround(source, line, site.span())) {
          return true;
        }
      }
    }
    return false;
  }

  private static List<Span> markedLines(Source source) {
    String text = source.text();
    List<Span> lines = new ArrayList<>();
    for (int at = text.indexOf(PREFIX); at >= 0; at = text.indexOf(PREFIX, at + 1)) {
      if (MARKER.matcher(text).region(at, text.length()).lookingAt() && isInComment(source, at)) {
        int line = Lines.start(text, at);
        while (line < text.length() && hasNoCode(source, line)) {
          line = Lines.next(text, line);
        }
        lines.add(new Span(line, Lines.end(text, line)));
      }
    }
    return lines;
  }

  private static boolean hasNoCode(Source source, int line) {
    String text = source.text();
    return IntStream.range(line, Lines.end(text, line))
        .allMatch(offset -> text.charAt(offset) <= ' ' || isInComment(source, offset));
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

  private static boolean isInComment(Source source, int offset) {
    PlacedForm placed = source.tree().formAt(offset);
    Span character = new Span(offset, offset + 1);
    return placed != null
        && placed.form().comments().stream()
            .anyMatch(comment -> comment.shift(placed.offset()).contains(character));
  }
}
