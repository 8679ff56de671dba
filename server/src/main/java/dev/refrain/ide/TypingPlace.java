package dev.refrain.ide;

import dev.refrain.program.Entry;
import dev.refrain.program.Nodes;
import dev.refrain.program.Program;
import dev.refrain.syntax.Form;
import dev.refrain.syntax.Node;
import dev.refrain.text.Location;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A place where the user is typing. A list that is not closed yet reaches up to it.
 *
 * @param offset counted from the start of the form; it may lie past the form's end
 * @param lists those that are open at the cursor, outermost first
 */
record TypingPlace(Entry entry, int offset, List<Node> lists) {
  /** Empty unless the cursor is inside a list. */
  static Optional<TypingPlace> inList(Program program, Location location) {
    Entry entry = null;
    for (Entry candidate : program.entries(location.path())) {
      if (candidate.placed().offset() < location.span().start()) {
        entry = candidate;
      }
    }
    if (entry == null) {
      return Optional.empty();
    }
    int offset = location.span().start() - entry.placed().offset();
    List<Node> lists = new ArrayList<>();
    Node node = entry.datum();
    while (offset < node.end() || isUnclosed(entry.form(), node)) {
      if (!node.closer().isEmpty()) {
        lists.add(node);
      }
      int index = Nodes.lastStartingBy(node, offset - 1);
      if (index < 0) {
        break;
      }
      node = node.child(index);
    }
    return lists.isEmpty() ? Optional.empty() : Optional.of(new TypingPlace(entry, offset, lists));
  }

  private static boolean isUnclosed(Form form, Node node) {
    if (node.isLeaf() || form.problems().isEmpty()) {
      return false;
    }
    return !form.text().startsWith(node.closer(), node.end() - node.closer().length())
        || (node.size() > 0 && node.child(node.size() - 1).end() == node.end())
        || form.comments().stream().anyMatch(comment -> comment.end() == node.end());
  }
}
