package dev.refrain.copies;

import dev.refrain.dialect.ModuleSystem;
import dev.refrain.dialect.Source;
import dev.refrain.memo.Memo;
import dev.refrain.program.Entry;
import dev.refrain.program.Program;
import dev.refrain.syntax.Form;
import dev.refrain.syntax.Node;
import dev.refrain.term.Term;
import dev.refrain.text.Location;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Finds text that looks copied, whatever it means: lists of one shape, with the same heads and few
 * other words replaced. It sees into the macro uses and clauses that no function can replace.
 */
public final class Lookalikes {
  private static final int MIN_WORDS = 20;
  private static final int MIN_INNER_LISTS = 4;
  private static final int REPLACEMENTS = 4;

  /** Long copies may have one more replacement for each so many words. */
  private static final int WORDS_PER_REPLACEMENT = 25;

  private static final int MAX_GROUPS_TRIED = 100;

  /** One copy. */
  public record Text(Entry entry, Node node, int words) {
    public Location location() {
      return entry.locate(node.span());
    }
  }

  private record Shape(Node node, long hash, int words, int lists) {}

  private static final Memo<Form, List<Shape>> SHAPES = Memo.weak();

  private Lookalikes() {}

  /** Groups of copies, those of the longest first. The copies of one may lie inside another's. */
  public static List<List<Text>> in(Program program) {
    Map<Long, List<Text>> byShape = new LinkedHashMap<>();
    ModuleSystem modules = program.dialect().modules();
    Predicate<Node> isCode =
        node -> !modules.onlyDeclares(node) || modules.definesProceduralMacro(node);
    for (Source source :
        program.sources().stream().sorted(Comparator.comparing(Source::path)).toList()) {
      for (Entry entry :
          program.isEditable(source.path()) || program.looksGenerated(source.path())
              ? program.entries(source.path())
              : List.<Entry>of()) {
        List<Shape> shapes =
            entry.form().problems().isEmpty()
                ? SHAPES.get(entry.form(), form -> shapes(entry.datum(), isCode))
                : List.of();
        shapes.forEach(
            it ->
                byShape
                    .computeIfAbsent(it.hash, unseen -> new ArrayList<>(2))
                    .add(new Text(entry, it.node, it.words)));
      }
    }
    return byShape.values().stream()
        .filter(texts -> texts.size() > 1)
        .flatMap(texts -> groups(texts).stream())
        .sorted(Comparator.comparingInt(group -> -group.get(0).words))
        .toList();
  }

  private static List<Shape> shapes(Node form, Predicate<Node> isCode) {
    List<Shape> large = new ArrayList<>();
    shape(form, isCode, large);
    return large;
  }

  /** Quoted data and declarations count as one word. */
  private static Shape shape(Node node, Predicate<Node> isCode, List<Shape> large) {
    if (isWord(node) || !isCode.test(node)) {
      return new Shape(node, 0, 1, 0);
    }
    long hash = node.head().hashCode();
    int words = 0;
    int lists = 1;
    for (Node child : node.children()) {
      Shape inner = shape(child, isCode, large);
      hash = Term.mix(hash, inner.hash);
      words += inner.words;
      lists += inner.lists;
    }
    Shape shape = new Shape(node, hash, words, lists);
    if (words >= MIN_WORDS && lists > MIN_INNER_LISTS && !node.head().isEmpty()) {
      large.add(shape);
    }
    return shape;
  }

  private static boolean isWord(Node node) {
    return node.isLeaf() || node.kind() == Node.Kind.PREFIXED;
  }

  private static List<String> words(Node node, List<String> words) {
    if (isWord(node)) {
      words.add(node.isLeaf() ? node.text() : node.flat());
    } else {
      node.children().forEach(child -> words(child, words));
    }
    return words;
  }

  /**
   * Copies, and for each of their words a number that two share if all copies replace them alike.
   */
  private static final class Group {
    final List<Text> texts = new ArrayList<>();
    final List<String> first;
    long[] columns;
    boolean[] varies;

    Group(Text text, List<String> words) {
      texts.add(text);
      first = words;
      columns = words.stream().mapToLong(String::hashCode).toArray();
      varies = new boolean[columns.length];
    }

    boolean add(Text text, List<String> words) {
      if (words.size() != first.size()) {
        return false;
      }
      long[] grown = new long[columns.length];
      boolean[] varied = varies.clone();
      Set<Long> replacements = new HashSet<>();
      for (int i = 0; i < grown.length; i++) {
        grown[i] = Term.mix(columns[i], words.get(i).hashCode());
        varied[i] |= !words.get(i).equals(first.get(i));
        if (varied[i]
            && replacements.add(grown[i])
            && replacements.size() > Math.max(REPLACEMENTS, grown.length / WORDS_PER_REPLACEMENT)) {
          return false;
        }
      }
      columns = grown;
      varies = varied;
      return texts.add(text);
    }
  }

  private static List<List<Text>> groups(List<Text> texts) {
    List<Group> groups = new ArrayList<>();
    for (Text text : texts) {
      List<String> words = words(text.node, new ArrayList<>());
      List<Group> recent =
          groups.subList(Math.max(0, groups.size() - MAX_GROUPS_TRIED), groups.size());
      if (recent.stream().noneMatch(group -> group.add(text, words))) {
        groups.add(new Group(text, words));
      }
    }
    return groups.stream().map(group -> group.texts).filter(group -> group.size() > 1).toList();
  }
}
