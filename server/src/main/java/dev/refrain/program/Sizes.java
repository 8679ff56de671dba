package dev.refrain.program;

import dev.refrain.syntax.Node;
import dev.refrain.term.Measure;
import java.util.List;
import java.util.function.Predicate;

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
        Node form = entry.datum();
        for (Node part :
            form.head().equals("define") && form.size() > 2 ? form.from(2) : List.of(form)) {
          size += arguments(part, name -> program.global(entry.source().path(), name) != null);
        }
      }
    }
    return size;
  }

  private static int arguments(Node node, Predicate<String> isDefined) {
    int arguments = isDefined.test(node.head()) ? node.size() - 1 : 0;
    for (Node child : node.children()) {
      arguments += arguments(child, isDefined);
    }
    return arguments;
  }
}
