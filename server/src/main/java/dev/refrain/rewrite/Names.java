package dev.refrain.rewrite;

import dev.refrain.syntax.Node;
import dev.refrain.term.FreeVariables;
import dev.refrain.term.Template;
import dev.refrain.term.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The names of the variables in scope while a term is written out. */
public final class Names {
  private static final List<String> PLAIN = List.of("x", "y", "z", "u", "v", "w");

  private final List<String> stack = new ArrayList<>();
  private final Predicate<String> taken;

  /** A variable that the source does not name gets a name that is not taken. */
  public Names(Predicate<String> taken) {
    this.taken = taken;
  }

  String of(int index) {
    return stack.get(stack.size() - 1 - index);
  }

  /** The source's names for so many binders, or new ones if it has none. */
  List<String> choose(int count, List<Node> written) {
    if (written.size() >= count) {
      return written.subList(0, count).stream().map(Node::text).toList();
    }
    List<String> names = new ArrayList<>();
    while (names.size() < count) {
      names.add(fresh(names));
    }
    return names;
  }

  /**
   * Like {@link #choose}, but a binder gets a new name if it would hide a variable that is used.
   */
  List<String> chooseFor(Term form, List<Node> written) {
    List<String> names = new ArrayList<>(choose(Template.binders(form.op().name()), written));
    for (int binder = 0; binder < names.size(); binder++) {
      List<String> outer = new ArrayList<>(stack);
      outer.addAll(names.subList(0, binder));
      int hidden = outer.lastIndexOf(names.get(binder));
      if (hidden >= 0 && isUsedUnder(form, binder, outer.size() - hidden)) {
        names.set(binder, fresh(names));
      }
    }
    return names;
  }

  /** Whether a child that sees a binder uses the variable that is so many places further out. */
  private static boolean isUsedUnder(Term form, int binder, int distance) {
    return IntStream.range(0, form.arity())
        .anyMatch(
            i -> {
              int inner = form.op().slot(i).binds() - 1 - binder;
              return inner >= 0
                  && (FreeVariables.outside(form.child(i).free(), inner + distance) & 1) == 1;
            });
  }

  private String fresh(List<String> others) {
    for (int i = 0; ; i++) {
      String name = PLAIN.get(i % PLAIN.size()) + (i < PLAIN.size() ? "" : i / PLAIN.size() + 1);
      if (!taken.test(name) && !stack.contains(name) && !others.contains(name)) {
        return name;
      }
    }
  }

  void with(List<String> names, Runnable work) {
    stack.addAll(names);
    work.run();
    stack.subList(stack.size() - names.size(), stack.size()).clear();
  }

  /** The opening of a {@code lambda} over some of the innermost variables. */
  String lambda(long variables) {
    List<String> names = new ArrayList<>();
    for (long left = variables; left != 0; left &= left - 1) {
      names.add(0, of(Long.numberOfTrailingZeros(left)));
    }
    return "(lambda (" + String.join(" ", names) + ")";
  }
}
