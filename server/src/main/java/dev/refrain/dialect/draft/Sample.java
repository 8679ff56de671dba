package dev.refrain.dialect.draft;

import dev.refrain.syntax.Node;
import dev.refrain.syntax.PlacedForm;
import dev.refrain.syntax.SyntaxTree;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The code that a draft is made from, with its lists sorted by their heads. */
final class Sample {
  private static final Pattern NO_NAME =
      Pattern.compile("(?s)[-+.]?\\d.*|[:#].+|true|false|nil|null|\\p{Punct}+(?<!_)");

  /**
   * A list, and where it stands.
   *
   * @param top the top-level form that holds it
   * @param parent the list itself at the top level
   */
  record Site(Path file, Node top, Node parent, Node list) {
    boolean isTopLevel() {
      return list.equals(top);
    }

    String head() {
      return list.head();
    }

    /** Whether a word is not written anywhere above a place in the top-level form. */
    boolean isFirst(Node word) {
      return !top.any(it -> it.start() < word.start() && it.isAtom(word.text()));
    }
  }

  private final Set<Path> files;
  private final List<Site> sites = new ArrayList<>();
  private final Map<String, List<Site>> byHead = new TreeMap<>();
  private final Map<String, List<Site>> byOperand = new TreeMap<>();
  private final List<Node> leaves = new ArrayList<>();

  Sample(Map<Path, SyntaxTree> trees) {
    files = trees.keySet();
    trees.forEach(
        (file, tree) -> {
          for (PlacedForm placed : tree.forms()) {
            Node top = placed.form().datum();
            if (top != null && !placed.broken()) {
              visit(new Site(file, top, top, top));
            }
          }
        });
  }

  private void visit(Site site) {
    Node node = site.list;
    if (node.isLeaf()) {
      leaves.add(node);
    } else if (node.kind() != Node.Kind.PREFIXED) {
      sites.add(site);
      if (!node.head().isEmpty()) {
        byHead.computeIfAbsent(node.head(), unseen -> new ArrayList<>()).add(site);
      }
      operands(node).stream()
          .filter(Node::isAtom)
          .forEach(
              it -> byOperand.computeIfAbsent(it.text(), unseen -> new ArrayList<>()).add(site));
      node.children().forEach(child -> visit(new Site(site.file, site.top, node, child)));
    }
  }

  Set<Path> files() {
    return files;
  }

  /** Every list and vector that is not quoted, in text order. */
  List<Site> sites() {
    return sites;
  }

  List<Node> leaves() {
    return leaves;
  }

  Set<String> heads() {
    return byHead.keySet();
  }

  /** The atoms that stand anywhere but at the head of a list. */
  Set<String> operands() {
    return byOperand.keySet();
  }

  List<Site> headedBy(String head) {
    return byHead.getOrDefault(head, List.of());
  }

  List<Site> withOperand(String word) {
    return byOperand.getOrDefault(word, List.of());
  }

  static List<Node> operands(Node node) {
    return node.isList() && node.size() > 0 ? node.from(1) : node.children();
  }

  static boolean isName(Node node) {
    return node.isAtom() && !NO_NAME.matcher(node.text()).matches();
  }

  static boolean isMark(Node node) {
    return node.isAtom() && node.text().matches("\\p{Punct}+(?<!_)");
  }

  static boolean isBracket(Node node) {
    return !node.closer().isEmpty();
  }

  /** The mark that a word starts with, like the $ of {@code $width}; else empty. */
  static String sigil(String word) {
    return word.length() > 1 && "$?@%!".indexOf(word.charAt(0)) >= 0 ? word.substring(0, 1) : "";
  }

  /**
   * Whether a leaf is a name, with or without a sigil, or has it as a part, like {@code point.x}.
   */
  static boolean mentions(Node leaf, String name) {
    String text = leaf.text();
    int at = leaf.isLeaf() ? text.indexOf(name) : -1;
    if (at < 0 || leaf.isString()) {
      return at >= 0 && (text.contains("{" + name) || text.contains("$" + name));
    }
    int end = at + name.length();
    return (at == 0 || at == sigil(text).length())
        && (end == text.length() || ".:".indexOf(text.charAt(end)) >= 0);
  }

  static boolean uses(List<Node> code, String name) {
    return code.stream().anyMatch(it -> it.any(node -> mentions(node, name)));
  }

  /** The same, but the head of a list does not count. */
  static boolean passes(List<Node> code, String name) {
    return code.stream()
        .anyMatch(
            it ->
                mentions(it, name)
                    || it.any(
                        node ->
                            operands(node).stream().anyMatch(operand -> mentions(operand, name))));
  }

  /** What there is most of; of equals, the first. */
  static <T> Optional<T> commonest(Stream<T> all) {
    return all
        .collect(Collectors.groupingBy(it -> it, LinkedHashMap::new, Collectors.counting()))
        .entrySet()
        .stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey);
  }

  /** Whether at least half of some things pass a test, and at least one. */
  static <T> boolean mostly(Collection<T> all, Predicate<T> test) {
    return !all.isEmpty() && 2 * all.stream().filter(test).count() >= all.size();
  }

  /** A word as a shape must have it, to stand for itself. */
  static String literal(String word) {
    return word.matches(".*[A-Z]{2}.*|\\\\.+") ? "\\" + word : word;
  }

  /** A few words, for a sentence. */
  static String some(Collection<String> words) {
    List<String> all = words.stream().distinct().toList();
    int shown = Math.min(all.size(), all.size() > 8 ? 6 : 8);
    return String.join(", ", all.subList(0, shown))
        + (shown < all.size() ? " and " + (all.size() - shown) + " more" : "");
  }
}
