package dev.refrain.benchmarks.authors;

import dev.refrain.dialect.Source;
import dev.refrain.program.Global;
import dev.refrain.program.Nodes;
import dev.refrain.program.Occurrence;
import dev.refrain.program.Program;
import dev.refrain.rewrite.Change;
import dev.refrain.syntax.Node;
import dev.refrain.syntax.PlacedForm;
import dev.refrain.text.Location;
import dev.refrain.text.Span;
import dev.refrain.text.TextEdit;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Removes what would give away the names of the helpers that are inlined. */
final class Traces {
  private static final Pattern NAME = Pattern.compile("[\\p{L}%*][\\p{L}\\p{N}%*:<>=!?+_/-]*");
  private static final Pattern COMMENT_LINES = Pattern.compile("(?m)(^[ \\t]*;.*\\R)++[ \\t]*\\z");
  private static final String BLANK_NAME = "x";

  private Traces() {}

  /** Whether a name stands in plain code, or in a list from which it can simply be dropped. */
  static boolean canGo(Occurrence name) {
    if (name.role() != Occurrence.Role.LISTING) {
      return name.role() != Occurrence.Role.MENTION && name.entry().isSound();
    }
    List<Node> around = Nodes.around(name.entry().datum(), name.span());
    return around.stream().noneMatch(list -> list.head().equals("rename"))
        && !around.get(around.size() - 2).flat().matches("(?s)\\{.*|\\(\\S+ \\. \\S+\\)");
  }

  /**
   * The program after the inlining, without exports, imports, comments or mentions of the helpers.
   */
  static Program remove(Program program, Change inlining, List<Global> helpers) {
    Map<Path, List<TextEdit>> edits = new HashMap<>();
    inlining.edits().forEach((file, made) -> edits.put(file, new ArrayList<>(made)));
    for (Global helper : helpers) {
      List<Location> traces = new ArrayList<>(commentsAbove(helper));
      program.references().to(helper.symbol()).stream()
          .filter(it -> it.role() == Occurrence.Role.LISTING)
          .forEach(it -> traces.add(it.location()));
      for (Location trace : traces) {
        if (!inlining.touches(trace)) {
          edits
              .computeIfAbsent(trace.path(), file -> new ArrayList<>())
              .add(new TextEdit(trace.span(), ""));
        }
      }
    }
    Program inlined = Change.of(edits).apply(program);
    Set<String> names = helpers.stream().map(Global::name).collect(Collectors.toSet());
    Map<Path, List<TextEdit>> blanks = new HashMap<>();
    inlined.sources().forEach(source -> blanks.put(source.path(), mentions(source, names)));
    return Change.of(blanks).apply(inlined);
  }

  private static List<Location> commentsAbove(Global helper) {
    Location definition = helper.entry().locate(Nodes.extent(helper));
    String text = helper.entry().source().text();
    int end = definition.span().start();
    Matcher lines =
        COMMENT_LINES.matcher(text).region(Math.max(0, text.lastIndexOf("\n\n", end) + 1), end);
    return lines.find()
        ? List.of(new Location(definition.path(), new Span(lines.start(), lines.end(1))))
        : List.of();
  }

  /** Blanks the names in comments, strings and quoted symbols. */
  private static List<TextEdit> mentions(Source source, Set<String> names) {
    List<TextEdit> edits = new ArrayList<>();
    for (PlacedForm placed : source.tree().forms()) {
      List<Span> texts = new ArrayList<>(placed.form().comments());
      Node datum = placed.form().datum();
      if (datum != null) {
        datum
            .all(it -> it.isString() || (it.isPrefix("'") && it.child(0).isAtom()))
            .forEach(it -> texts.add(it.span()));
      }
      for (Span text : texts) {
        Matcher word = NAME.matcher(placed.form().text()).region(text.start(), text.end());
        while (word.find()) {
          String name = word.group().replaceFirst(":$", "");
          if (names.contains(name)) {
            int start = placed.offset() + word.start();
            edits.add(new TextEdit(new Span(start, start + name.length()), BLANK_NAME));
          }
        }
      }
    }
    return edits;
  }
}
