package dev.refrain.dialect.elisp.forms;

import dev.refrain.dialect.Meaning;
import dev.refrain.dialect.forms.Names;
import dev.refrain.dialect.forms.Part;
import dev.refrain.dialect.forms.Reading;
import dev.refrain.syntax.Node;
import dev.refrain.term.Effect;
import dev.refrain.term.Slot;
import java.util.Map;
import java.util.regex.Pattern;

/** Reads a place, as {@code setf} and its kin take one. It is no expression, but may hold some. */
final class SetfPlace {
  /** Storing changes an object or a global, and all operands are evaluated. */
  private static final Pattern ACCESSOR =
      Pattern.compile(
          "c[ad]+r|nth|aref|elt|get|gethash|symbol-(value|function|plist)|default-value|point"
              + "|(overlay|process)-get|(frame|window)-parameter|cl-(first|second|third|rest)");

  /** Storing may assign the operand at an index, which is a place too. */
  private static final Map<String, Integer> WRAPPERS =
      Map.of("alist-get", 2, "nthcdr", 2, "plist-get", 1, "cl-getf", 1, "map-elt", 1);

  private SetfPlace() {}

  static boolean read(Node place, Reading to) {
    Names names = to.names();
    if (names.semantics().isName(place)) {
      return to.operand(Part.Kind.TARGET, place, Slot.CLOSED);
    }
    int inner = WRAPPERS.getOrDefault(place.head(), 0);
    if (!names.hasGlobalHead(place)
        || place.count(".") > 0
        || !(inner > 0 || ACCESSOR.matcher(place.head()).matches() || isSlot(place, names))) {
      return to.operand(Part.Kind.FOREIGN, place, Slot.CLOSED);
    }
    to.add(new Part.Open(place));
    to.word(place.child(0));
    for (int i = 1; i < place.size(); i++) {
      if (i == inner) {
        read(place.child(i), to);
      } else {
        to.operand(Part.Kind.EXPRESSION, place.child(i), Slot.GUARDED);
      }
    }
    return to.add(new Part.Close(place));
  }

  /** Of a project's functions, only the accessors of its structures are known to only read. */
  private static boolean isSlot(Node place, Names names) {
    return place.size() == 2
        && names.meaning(place.head()) instanceof Meaning.Value value
        && value.calling() == Effect.READS
        && names.environment().isInSight(value.symbol());
  }
}
