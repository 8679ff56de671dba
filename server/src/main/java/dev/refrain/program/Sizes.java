package dev.refrain.program;

import dev.refrain.syntax.Node;
import dev.refrain.term.Measure;
import java.util.List;

/** Measures programs as they are written. */
public final class Sizes {
  private Sizes() {}

  public static int of(Program program, Measure measure) {
    return of(program, program.entries(), measure);
  }

  /** The size of some forms. Those of a read-only file are not worked on, and do not count. */
  public static int of(Program program, List<Entry> forms, Measure measure) {
    int size = program.dialect().pricing(measure).base();
    for (Entry entry : forms) {
      if (entry.source().tree().isReadOnly() && !program.dialect().isPure()) {
        continue;
      }
      size += entry.expr().term().atoms();
      if (measure == Measure.BABBLE) {
        size += arguments(program, entry, entry.datum());
      }
    }
    return size;
  }

  /** The arguments of the calls of defined functions. A definition's own header is no call. */
  private static int arguments(Program program, Entry entry, Node node) {
    boolean call =
        !node.head().isEmpty()
            && program.global(entry.source().path(), node.head()) != null
            && entry.item().definitions().stream().noneMatch(it -> it.name().equals(node.child(0)));
    int arguments = call ? node.size() - 1 : 0;
    for (Node child : node.children()) {
      arguments += arguments(program, entry, child);
    }
    return arguments;
  }
}
