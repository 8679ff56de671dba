package dev.refrain.dialect.draft;

import dev.refrain.syntax.Lexicon;
import dev.refrain.syntax.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * One way to read a list of parameters or of bindings as a table, with a row for each name.
 *
 * <pre>
 * [a b]                 one column
 * ((a int) (b int))     two columns, and each row in brackets
 * [int a int b]         two columns, with the name in the second
 * </pre>
 *
 * @param opener that of each row; empty if the rows have no brackets
 * @param name the column of the names
 */
record Columns(String opener, int width, int name) {
  static final Columns PLAIN = new Columns("", 1, 0);

  /** The simplest first. */
  static List<Columns> all() {
    List<Columns> all = new ArrayList<>(List.of(PLAIN));
    for (String opener : List.of("(", "[", "")) {
      for (int width = 2; width <= 3; width++) {
        for (int name = 0; name < width; name++) {
          all.add(new Columns(opener, width, name));
        }
      }
    }
    return all;
  }

  /** Empty unless the items make such a table. */
  List<List<Node>> rows(List<Node> items) {
    List<List<Node>> rows = new ArrayList<>();
    int step = opener.isEmpty() ? width : 1;
    for (int i = 0; items.size() % step == 0 && i < items.size(); i += step) {
      List<Node> row = opener.isEmpty() ? items.subList(i, i + width) : items.get(i).children();
      if (row.size() != width
          || !Sample.isName(row.get(name))
          || !(opener.isEmpty() || items.get(i).text().equals(opener))) {
        return List.of();
      }
      rows.add(row);
    }
    return rows;
  }

  List<Node> names(List<Node> items) {
    return rows(items).stream().map(row -> row.get(name)).toList();
  }

  /** The column of the types beside parameters; negative if there is none. */
  int type() {
    return width == 1 ? -1 : name == 0 ? width - 1 : width == 3 && name == 1 ? 2 : 0;
  }

  /** The shape of one row, given that of each cell. */
  String row(IntFunction<String> cell) {
    String cells = IntStream.range(0, width).mapToObj(cell).collect(Collectors.joining(" "));
    return opener.isEmpty() ? cells : opener + cells + Lexicon.closerOf(opener);
  }

  /** The language's sigil, if the names have it where they are bound too; else empty. */
  String sigil(List<List<Node>> rows, String sigil) {
    return Sample.mostly(rows, row -> row.get(name).text().startsWith(sigil)) ? sigil : "";
  }
}
