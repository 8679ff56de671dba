package dev.refrain.rewrite;

import dev.refrain.dialect.Source;
import dev.refrain.program.Program;
import dev.refrain.text.TextEdit;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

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

  /** The text of one file after the change. */
  public String text(Program program, Path path) {
    Source source = program.source(path);
    return TextEdit.apply(source == null ? "" : source.text(), edits.getOrDefault(path, List.of()));
  }

  /** The program after the change. */
  public Program apply(Program program) {
    Map<Path, String> texts = new TreeMap<>();
    program.sources().forEach(source -> texts.put(source.path(), source.text()));
    edits.keySet().forEach(path -> texts.put(path, text(program, path)));
    return program.with(program.dialect().read(texts, program::source));
  }
}
