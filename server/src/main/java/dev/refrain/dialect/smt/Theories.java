package dev.refrain.dialect.smt;

import dev.refrain.dialect.file.DialectFile;
import dev.refrain.dialect.file.Key;
import dev.refrain.dialect.file.Line;
import dev.refrain.syntax.Lexicon;
import dev.refrain.syntax.Node;
import dev.refrain.syntax.SyntaxTree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The functions of the standard theories, by the {@code signature} lines of the language's file.
 */
final class Theories {
  private static final Pattern VARIABLE = Pattern.compile("[A-Z]([-+*]\\w)*");
  private static final Pattern NUMERAL = Pattern.compile("-?[0-9]+");
  private static final Pattern DECIMAL = Pattern.compile("-?[0-9]+\\.[0-9]*");

  private final Map<String, List<Rank>> ranks = new HashMap<>();

  Theories(DialectFile file, Lexicon lexicon) {
    for (Line line : file.lines(Key.SIGNATURE)) {
      List<Node> items = SyntaxTree.parse(String.join(" ", line.texts()), lexicon).data();
      int colon = items.stream().map(Node::text).toList().indexOf(":");
      List<Sort> operands =
          items.subList(colon + 1, items.size() - 2).stream().map(Theories::sort).toList();
      for (Node head : items.subList(0, colon)) {
        ranks
            .computeIfAbsent(name(head), unseen -> new ArrayList<>())
            .add(new Rank(indices(head), operands, sort(items.get(items.size() - 1))));
      }
    }
  }

  private static Sort sort(Node node) {
    if (node.isList()) {
      return Sort.of(node.children().stream().map(Theories::sort).toList());
    }
    return VARIABLE.matcher(node.text()).matches()
        ? Sort.variable(node.text())
        : Sort.named(node.text());
  }

  static boolean isIndexed(Node head) {
    return head.head().equals("_") && head.size() > 2;
  }

  /** The name in {@code extract} or in {@code (_ extract 7 0)}. */
  static String name(Node head) {
    return Symbols.canonical(isIndexed(head) ? head.child(1).text() : head.text());
  }

  static List<String> indices(Node head) {
    return isIndexed(head) ? head.from(2).stream().map(Node::flat).toList() : List.of();
  }

  boolean has(String name) {
    return ranks.containsKey(name);
  }

  Set<String> names() {
    return ranks.keySet();
  }

  /** Null if no theory has such a function of these sorts. */
  Rank.@Nullable Use applied(String name, List<String> indices, List<Sort> operands) {
    if (name.equals("concat") && operands.size() > 2) {
      Rank.Use rest = applied(name, indices, operands.subList(1, operands.size()));
      return rest == null ? null : applied(name, indices, List.of(operands.get(0), rest.result()));
    }
    if (operands.isEmpty() && indices.size() == 1 && name.matches("bv[0-9]+")) {
      return new Rank.Use(Sort.indexed("BitVec", indices.get(0)), false);
    }
    for (Rank rank : ranks.getOrDefault(name, List.of())) {
      Rank.Use use = rank.applied(indices, operands);
      if (use != null) {
        return use;
      }
    }
    return null;
  }

  /** The sort of an atom or a string that is no name; null if it is no literal either. */
  static @Nullable Sort ofLiteral(String text, Logic logic) {
    if (text.startsWith("\"")) {
      return Sort.STRING;
    }
    if (text.startsWith("#x") || text.startsWith("#b")) {
      return Sort.indexed(
          "BitVec", Integer.toString((text.length() - 2) * (text.charAt(1) == 'x' ? 4 : 1)));
    }
    if (NUMERAL.matcher(text).matches()) {
      return logic.numerals();
    }
    return text.equals("true") || text.equals("false")
        ? Sort.BOOL
        : DECIMAL.matcher(text).matches() ? Sort.REAL : null;
  }
}
