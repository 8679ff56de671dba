package dev.refrain.dialect.draft;

import dev.refrain.dialect.draft.Sample.Site;
import dev.refrain.syntax.Node;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A list, taken apart as if it bound variables to values.
 *
 * @param opening the shape up to the first variable, such as {@code (let [}
 * @param closer ends the bindings; empty if they have no brackets
 * @param joint the word before the body, with a blank after it; else empty
 */
record Bindings(
    Site site,
    String opening,
    Columns columns,
    List<List<Node>> rows,
    String closer,
    String joint,
    List<Node> body) {
  private static final List<Columns> LAYOUTS =
      Columns.all().stream().filter(it -> it.width() > 1 && it.name() == 0).toList();

  /** The first way in which a list can be read so. */
  static Optional<Bindings> of(Site site) {
    Node list = site.list();
    for (Columns columns : list.size() < 3 ? List.<Columns>of() : LAYOUTS) {
      Node first = list.child(1);
      int end = first.isLeaf() ? 1 + columns.width() : 2;
      List<List<Node>> rows =
          end >= list.size()
              ? List.of()
              : columns.rows(first.isLeaf() ? list.children().subList(1, end) : first.children());
      if (!rows.isEmpty() && rows.stream().allMatch(Bindings::isBinding) && !isNamedLoop(list)) {
        boolean joined = end < list.size() - 1 && Frame.isConnective(list.child(end));
        return Optional.of(
            new Bindings(
                site,
                "(" + list.head() + " " + (first.isLeaf() ? "" : first.text()),
                columns,
                rows,
                first.closer(),
                joined ? list.child(end).text() + " " : "",
                list.from(joined ? end + 1 : end)));
      }
    }
    return Optional.empty();
  }

  /** As {@code (let next ((i 0)) (next (+ i 1)))} is, where {@code next} has no value beside it. */
  private static boolean isNamedLoop(Node list) {
    Node second = list.child(2);
    return list.child(1).isAtom()
        && Sample.isBracket(second)
        && second.head().isEmpty()
        && (second.isList()
            || list.from(3).stream()
                .anyMatch(it -> it.any(node -> node.head().equals(list.child(1).text()))));
  }

  private static boolean isBinding(List<Node> row) {
    return isFiller(row.get(1)) == (row.size() == 3)
        && !Frame.isConnective(row.get(row.size() - 1));
  }

  private static boolean isFiller(Node node) {
    return Frame.isConnective(node) || (node.isAtom() && WordKind.TYPE.has(node.text()));
  }

  List<Node> variables() {
    return rows.stream().map(row -> row.get(0)).toList();
  }

  List<Node> values() {
    return rows.stream().map(row -> row.get(row.size() - 1)).toList();
  }

  /** The variables that a later value mentions. */
  List<Node> usedByLaterValues() {
    List<Node> values = values();
    return IntStream.range(0, rows.size())
        .filter(i -> Sample.uses(values.subList(i + 1, values.size()), rows.get(i).get(0).text()))
        .mapToObj(i -> rows.get(i).get(0))
        .toList();
  }

  /** Lists that give the same text here have one shape. */
  String layout() {
    return shape("", false, false);
  }

  String shape(String sigil, boolean repeats, boolean statements) {
    Node middle = rows.get(0).get(1);
    String row =
        columns.row(
            column ->
                column == 0
                    ? sigil + "VARIABLE"
                    : column == columns.width() - 1
                        ? "VALUE"
                        : Frame.isConnective(middle) ? middle.text() : "TYPE");
    return opening
        + row
        + (repeats ? " ..." : "")
        + closer
        + " "
        + joint
        + (statements ? "BODY ...)" : "BODY)");
  }
}
