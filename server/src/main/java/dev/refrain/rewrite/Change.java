package dev.refrain.rewrite;

import dev.refrain.dialect.Source;
import dev.refrain.program.Entry;
import dev.refrain.program.Global;
import dev.refrain.program.Guesses;
import dev.refrain.program.Program;
import dev.refrain.term.Guess;
import dev.refrain.text.Location;
import dev.refrain.text.TextEdit;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Edits to a program's files, each file's in text order and not overlapping. A path that the
 * program lacks is a file to create; its edits apply to the empty text.
 */
public record Change(SortedMap<Path, List<TextEdit>> edits) {
  public static final Change NONE = of(Map.of());

  /** Sorts the edits. Those at the same offset keep their order, insertions first. */
  public static Change of(Map<Path, List<TextEdit>> edits) {
    Comparator<TextEdit> inTextOrder =
        Comparator.<TextEdit>comparingInt(edit -> edit.span().start())
            .thenComparingInt(edit -> edit.span().end());
    SortedMap<Path, List<TextEdit>> sorted = new TreeMap<>();
    edits.forEach(
        (path, ofFile) -> {
          if (!ofFile.isEmpty()) {
            sorted.put(path, ofFile.stream().sorted(inTextOrder).toList());
          }
        });
    return new Change(Collections.unmodifiableSortedMap(sorted));
  }

  public boolean isEmpty() {
    return edits.isEmpty();
  }

  /**
   * What it rests on: the guesses in the forms that it changes, and about the names that it takes
   * away.
   */
  public List<Guess> guesses(Program program) {
    if (program.dialect().isPure()) {
      return List.of();
    }
    Set<Guess> guesses = new LinkedHashSet<>();
    List<Global> lost = new ArrayList<>();
    for (Path path : edits.keySet()) {
      for (Entry entry : program.entries(path)) {
        if (touches(new Location(path, entry.placed().span()))) {
          guesses.addAll(Guesses.ofEdit(program, entry, span -> touches(entry.locate(span))));
        }
      }
      program.globalsIn(path).stream().filter(it -> touches(it.location())).forEach(lost::add);
    }
    Set<String> named = guesses.stream().map(Guess::head).collect(Collectors.toSet());
    Guesses.ofLosing(program, lost).stream()
        .filter(it -> !named.contains(it.head()))
        .forEach(guesses::add);
    return List.copyOf(guesses);
  }

  /** The text of one file after the change. */
  public String text(Program program, Path path) {
    Source source = program.source(path);
    return TextEdit.apply(source == null ? "" : source.text(), edits.getOrDefault(path, List.of()));
  }

  /** The program after the change. */
  public Program apply(Program program) {
    Map<Path, String> texts = new TreeMap<>();

    edits.keySet().forEach(path -> texts.put(path, text(program, path)));
    return program.withTexts(texts);
  }

  /** The change that creates the files that only the second of two programs has. */
  public static Change creating(Program before, Program after) {
    Map<Path, List<TextEdit>> edits = new HashMap<>();
    after.paths().stream()
        .filter(path -> !before.paths().contains(path))
        .forEach(path -> edits.put(path, List.of(TextEdit.insert(0, NONE.text(after, path)))));
    return of(edits);
  }

  private List<TextEdit> editsOf(Path path) {
    return edits.getOrDefault(path, List.of());
  }

  /** Whether an edit falls inside some text. */
  public boolean touches(Location text) {
    return editsOf(text.path()).stream().anyMatch(edit -> edit.span().overlaps(text.span()));
  }

  /** Where some text that no edit touches stands after the change. */
  public Location moved(Location text) {
    return new Location(
        text.path(),
        text.span().shift(TextEdit.growthBefore(editsOf(text.path()), text.span().start())));
  }

  /** The same edits, for the text that another change has left. The two must not overlap. */
  public Change after(Change other) {
    Map<Path, List<TextEdit>> shifted = new HashMap<>();
    edits.forEach(
        (path, ofFile) ->
            shifted.put(
                path,
                ofFile.stream()
                    .map(
                        it ->
                            it.shift(
                                TextEdit.growthBefore(other.editsOf(path), it.span().start() - 1)))
                    .toList()));
    return of(shifted);
  }

  /** One change that does this one to a program, and then another to the result. */
  public Change then(Program before, Change next) {
    Map<Path, List<TextEdit>> both = new HashMap<>(edits);
    next.edits.forEach(
        (path, later) ->
            both.put(path, TextEdit.compose(editsOf(path), text(before, path), later)));
    return of(both);
  }

  /** Both of two changes to one program; null if they are in each other's way. */
  public @Nullable Change beside(Change other, Program program) {
    Map<Path, List<TextEdit>> both = new HashMap<>(edits);
    for (Path path : other.edits.keySet()) {
      boolean createdTwice = edits.containsKey(path) && program.source(path) == null;
      List<TextEdit> joined =
          createdTwice ? null : TextEdit.join(editsOf(path), other.editsOf(path));
      if (joined == null) {
        return null;
      }
      both.put(path, joined);
    }
    return of(both);
  }
}
