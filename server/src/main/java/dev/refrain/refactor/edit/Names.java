package dev.refrain.refactor.edit;

import dev.refrain.syntax.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** The names of the variables in scope while a term is written out. */
final class Names {
  private static final List<String> PLAIN = List.of("x", "y", "z", "u", "v", "w");

  private final List<String> stack = new ArrayList<>();
  private final Predicate<String> taken;

  /** A variable that the source does not name gets a name that is not taken. */
  Names(Predicate<String> taken) {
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
    for (int i = 0; names.size() < count; i++) {
      String name = PLAIN.get(i % PLAIN.size()) + (i < PLAIN.size() ? "" : i / PLAIN.size() + 1);
      if (!taken.test(name) && !stack.contains(name)) {
        names.add(name);
      }
    }
    return names;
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
