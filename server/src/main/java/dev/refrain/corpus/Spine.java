package dev.refrain.corpus;

import dev.refrain.term.Term;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A curried call as it is written: its head, which is no call, and all its arguments. */
record Spine(Term head, List<Term> arguments) {
  static Spine of(Term term) {
    List<Term> arguments = new ArrayList<>();
    Term head = term;
    for (; head.op().equals(Curried.APPLY); head = head.child(0)) {
      arguments.add(head.child(1));
    }
    Collections.reverse(arguments);
    return new Spine(head, arguments);
  }

  static Term call(Term function, List<Term> arguments) {
    Term call = function;
    for (Term argument : arguments) {
      call = Term.of(Curried.APPLY, call, argument);
    }
    return call;
  }

  List<Term> argumentsFrom(int index) {
    return arguments.subList(index, arguments.size());
  }
}
