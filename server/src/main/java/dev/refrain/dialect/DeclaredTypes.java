package dev.refrain.dialect;

import dev.refrain.code.Variable;
import dev.refrain.term.Op;
import dev.refrain.term.Premise;
import dev.refrain.term.Term;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The types that a new definition is written with, in a language that has them. Each operator knows
 * those of its children and of its result, as a {@link Premise}. So code at two types is two terms,
 * and an edit that changes a type fails its check.
 */
public record DeclaredTypes(Map<Variable, String> parameters, @Nullable String result) {
  public static final DeclaredTypes UNKNOWN = new DeclaredTypes(Map.of(), null);

  /** In a premise, stands for a type that is not known. */
  public static final String NONE = "";

  private static final String ABOUT = "a type";

  public static Premise premise(List<String> children, String result) {
    return new Premise(ABOUT, Stream.concat(children.stream(), Stream.of(result)).toList());
  }

  /** Those of a pattern, given the variable that stands in each hole. */
  public static DeclaredTypes of(Term pattern, List<Variable> holes) {
    Map<Variable, String> types = new HashMap<>();
    pattern.forEach(
        part -> {
          for (int i = 0; i < part.arity(); i++) {
            Op child = part.child(i).op();
            String type = fact(part.op(), i);
            if (type != null && child.isParameter() && child.index() < holes.size()) {
              types.putIfAbsent(holes.get(child.index()), type);
            }
          }
        });
    Term last = pattern;
    while (last.op().isLink() && last.child(1).op().isLink()) {
      last = last.child(1);
    }
    return new DeclaredTypes(types, last.op().isLink() ? fact(last.op(), 0) : of(last.op()));
  }

  /** The type of what an operator gives; null if it is not known. */
  public static @Nullable String of(Op op) {
    return fact(op, op.arity());
  }

  private static @Nullable String fact(Op op, int index) {
    Premise premise = op.premise();
    String type =
        premise != null && premise.about().equals(ABOUT) ? premise.facts().get(index) : NONE;
    return type.equals(NONE) ? null : type;
  }
}
