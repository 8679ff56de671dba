package dev.refrain.dialect;

import dev.refrain.text.Problem;
import java.util.List;

/** What one top-level form means. Offsets count from the start of the form. */
public record Item(Expr expr, List<Definition> definitions, List<Problem> problems) {
  public Item {
    definitions = List.copyOf(definitions);
    problems = List.copyOf(problems);
  }
}
