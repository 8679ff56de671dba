package dev.refrain.dialect.elisp.forms;

import static dev.refrain.dialect.file.WordTables.EMACS_LISP;

import dev.refrain.dialect.Meaning;
import dev.refrain.dialect.forms.Names;
import dev.refrain.dialect.forms.Part;
import dev.refrain.dialect.forms.Reading;
import dev.refrain.syntax.Node;
import dev.refrain.term.Effect;
import dev.refrain.term.Slot;
import java.util.regex.Pattern;

/** Reads a place, as {@code setf} and its kin take one. It is no expression, but may hold some. */
final class SetfPlace {
  private static final Pattern PATH = Pattern.compile("c[ad]+r");

  private SetfPlace() {}

  static boolean read(Node place, Reading to) {
    Names names = to.names();
    if (names.semantics().isName(place)) {
      return to.operand(Part.Kind.TARGET, place, Slot.CLOSED);
    }
    if (names.row(place.head()).equals("oref") && place.size() == 3) {
      return to.add(new Part.Open(place))
          && to.word(place.child(0))
          && to.operand(Part.Kind.EXPRESSION, place.child(1), Slot.GUARDED)
          && to.operand(Part.Kind.DATUM, place.child(2), Slot.CLOSED)
          && to.add(new Part.Close(place));
    }
    int inner = EMACS_LISP.number("wrapper", place.head());
    if (!names.hasGlobalHead(place)
        || place.count(".") > 0
        || !(inner > 0 || isAccessor(place.head()) || isSlot(place, names))) {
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

  private static boolean isAccessor(String head) {
    return EMACS_LISP.has("place", "accessor", head) || PATH.matcher(head).matches();
  }

  /** Of a project's functions, only the accessors of its structures are known to only read. */
  private static boolean isSlot(Node place, Names names) {
    return place.size() == 2
        && names.meaning(place.head()) instanceof Meaning.Value value
        && value.calling() == Effect.READS
        && names.environment().isInSight(value.symbol());
  }
}
