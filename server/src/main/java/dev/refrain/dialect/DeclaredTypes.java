package dev.refrain.dialect;

import dev.refrain.code.Variable;
import dev.refrain.term.Term;
import dev.refrain.term.TypeFacts;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The types that a new definition is written with, in a language that has them. */
public record DeclaredTypes(Map<Variable, String> parameters, @Nullable String result) {
  public static final DeclaredTypes UNKNOWN = new DeclaredTypes(Map.of(), null);

  /** Those of a pattern, given the variable that stands in each hole. */
  public static DeclaredTypes of(Term pattern, List<Variable> holes) {
    Map<Variable, String> types = new HashMap<>();
    TypeFacts.ofHoles(pattern)
        .forEach(
            (hole, type) -> {
              if (hole < holes.size()) {
                types.put(holes.get(hole), type);
              }
            });
    Term last = pattern;
    while (last.op().isLink() && last.child(1).op().isLink()) {
      last = last.child(1);
    }
    return new DeclaredTypes(
        types,
        last.op().isLink() ? TypeFacts.ofChild(last.op(), 0) : TypeFacts.ofResult(last.op()));
  }
}
