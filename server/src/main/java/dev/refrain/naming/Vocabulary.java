package dev.refrain.naming;

import dev.refrain.dialect.Source;
import dev.refrain.program.Program;
import dev.refrain.syntax.Node;
import dev.refrain.syntax.SyntaxTree;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.stream.Stream;

/** How often each atom is written in a program, be it bound, free, quoted or in a broken form. */
public final class Vocabulary {
  private static final Map<SyntaxTree, Map<String, Integer>> BY_FILE =
      Collections.synchronizedMap(new WeakHashMap<>());

  private final Program program;
  private final List<Map<String, Integer>> files = new ArrayList<>();

  public Vocabulary(Program program, List<Source> elsewhere) {
    this.program = program;
    Stream.concat(program.sources().stream(), elsewhere.stream())
        .forEach(source -> files.add(counts(source)));
  }

  private static Map<String, Integer> counts(Source source) {
    return BY_FILE.computeIfAbsent(source.tree(), Vocabulary::count);
  }

  private static Map<String, Integer> count(SyntaxTree tree) {
    Map<String, Integer> counts = new HashMap<>();
    for (Node datum : tree.data()) {
      datum.forEach(node -> counts.merge(node.text(), 1, Integer::sum));
    }
    return counts;
  }

  int frequency(String atom) {
    int frequency = 0;
    for (Map<String, Integer> file : files) {
      frequency += file.getOrDefault(atom, 0);
    }
    return frequency;
  }

  /** Whether a new global may have this name. */
  boolean isFree(String name) {
    return frequency(name) == 0
        && program.language().isName(name)
        && !program.lowering().isReserved(name)
        && program.neighbours().stream().noneMatch(file -> counts(file).containsKey(name));
  }
}
