package dev.refrain.dialect.scheme;

import dev.refrain.syntax.Node;
import dev.refrain.term.Effect;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The names that an R7RS {@code define-record-type} defines.
 *
 * @param procedures in text order, each with what calling it does
 */
record RecordType(Node typeName, Map<Node, Effect> procedures) {
  /** Null for any other form, such as the R6RS one, which makes names up. */
  static @Nullable RecordType of(Node form) {
    if (!form.head().equals("define-record-type")
        || form.size() < 4
        || !SchemeAtoms.isName(form.child(1))
        || !isNames(form.child(2), 1, Integer.MAX_VALUE)
        || !SchemeAtoms.isName(form.child(3))
        || !form.from(4).stream().allMatch(field -> isNames(field, 2, 3))) {
      return null;
    }
    Map<Node, Effect> procedures = new LinkedHashMap<>();
    procedures.put(form.child(2).child(0), Effect.ALLOCATES);
    procedures.put(form.child(3), Effect.PURE);
    for (Node field : form.from(4)) {
      procedures.put(field.child(1), Effect.READS);
      field.from(2).forEach(modifier -> procedures.put(modifier, Effect.WRITES));
    }
    return new RecordType(form.child(1), procedures);
  }

  private static boolean isNames(Node list, int least, int most) {
    return list.isList()
        && list.size() >= least
        && list.size() <= most
        && list.children().stream().allMatch(SchemeAtoms::isName);
  }

  /** The type's name, then the procedures'. */
  List<Node> names() {
    return Stream.concat(Stream.of(typeName), procedures.keySet().stream()).toList();
  }
}
