package dev.refrain.program;

import dev.refrain.syntax.Node;
import dev.refrain.term.Measure;
import java.util.List;
import java.util.Set;

/** Measures programs as they are written. */
public final class Sizes {
  private Sizes() {}

  public static int of(Program program, Measure measure) {
    int size = program.language().pricing(measure).base();
    for (Entry entry : program.entries()) {
      size += entry.expr().term().atoms();
      if (measure == Measure.BABBLE) {
        Node form = entry.datum();
        for (Node part :
            form.head().equals("define") && form.size() > 2 ? form.from(2) : List.of(form)) {
          size += arguments(part, program.globals().keySet());
        }
      }
    }
    return size;
  }

  private static int arguments(Node node, Set<String> functions) {
    int arguments = functions.contains(node.head()) ? node.size() - 1 : 0;
    for (Node child : node.children()) {
      arguments += arguments(child, functions);
    }
    return arguments;
  }
}
