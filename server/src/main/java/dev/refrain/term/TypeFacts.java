package dev.refrain.term;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The types of an operator's result and children, as its {@link Premise}. So code at two types is
 * two terms, and an edit that changes a type fails its check. The result's comes first, and the
 * last serves all further children, so that a sum has one premise however many operands it has.
 */
public final class TypeFacts {
  /** Stands for a type that is not known. */
  public static final String NONE = "";

  /** Parts a type's spelling from whatever tells it from another of the same spelling. */
  public static final char MARK = '\0';

  private static final String ABOUT = "a type";

  private TypeFacts() {}

  public static Premise premise(List<String> children, String result) {
    int end = children.size();
    while (end > 1 && children.get(end - 1).equals(children.get(end - 2))) {
      end--;
    }
    List<String> facts = new ArrayList<>(end + 1);
    facts.add(result);
    facts.addAll(children.subList(0, end));
    return new Premise(ABOUT, facts);
  }

  /** How the type of what an operator gives is spelled; null if it is not known. */
  public static @Nullable String ofResult(Op op) {
    return spelled(op, 0);
  }

  /** The same for one of its children. */
  public static @Nullable String ofChild(Op op, int index) {
    return spelled(op, index + 1);
  }

  /** The same for each hole of a pattern whose type is known, by its number. */
  public static Map<Integer, String> ofHoles(Term pattern) {
    Map<Integer, String> types = new HashMap<>();
    pattern.forEach(
        part -> {
          for (int i = 0; i < part.arity(); i++) {
            String type = part.child(i).op().isParameter() ? ofChild(part.op(), i) : null;
            if (type != null) {
              types.putIfAbsent(part.child(i).op().index(), type);
            }
          }
        });
    return types;
  }

  /** The atoms that a definition of a pattern spends on its types, beyond one for each. */
  static int extraAtoms(Term pattern) {
    if (pattern.op().premise() == null) {
      return 0;
    }
    return Stream.concat(
            ofHoles(pattern).values().stream(), Stream.ofNullable(ofResult(pattern.op())))
        .mapToInt(type -> Template.atoms(type) - 1)
        .sum();
  }

  private static @Nullable String spelled(Op op, int index) {
    Premise premise = op.premise();
    if (premise == null || !premise.about().equals(ABOUT)) {
      return null;
    }
    String fact = premise.facts().get(Math.min(index, premise.facts().size() - 1));
    int mark = fact.indexOf(MARK);
    return fact.equals(NONE) ? null : mark < 0 ? fact : fact.substring(0, mark);
  }
}
