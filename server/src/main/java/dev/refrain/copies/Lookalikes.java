package dev.refrain.copies;

import dev.refrain.dialect.Expr;
import dev.refrain.dialect.ModuleSystem;
import dev.refrain.dialect.Source;
import dev.refrain.memo.Memo;
import dev.refrain.program.Entry;
import dev.refrain.program.Program;
import dev.refrain.syntax.Node;
import dev.refrain.term.Term;
import dev.refrain.text.Location;
import dev.refrain.text.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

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

  /** How many lists deep in a copy the statement that another lacks may stand. */
  private static final int MAX_DEPTH_OF_STATEMENT = 4;

  /** One copy. */
  public record Text(Entry entry, Node node, int words) {
    public Location location() {
      return entry.locate(node.span());
    }
  }

  /** Two copies, of which the longer has one statement more. */
  public record Uneven(Text longer, Text shorter, Node statement) {}

  /** A list and its inner shapes, perhaps as it would be without a statement that stands in it. */
  private record Shape(Node node, long hash, int words, int lists, List<Shape> inner) {
    static Shape of(Node list, List<Shape> inner) {
      long hash = list.head().hashCode();
      int words = 0;
      int lists = 1;
      for (Shape child : inner) {
        hash = Term.mix(hash, child.hash);
        words += child.words;
        lists += child.lists;
      }
      return new Shape(list, hash, words, lists, inner);
    }

    boolean isLarge() {
      return words >= MIN_WORDS && lists > MIN_INNER_LISTS && !node.head().isEmpty();
    }
  }

  /** What a list would be without a statement. */
  private record Shortened(Node node, long hash, int words, Node statement) {}

  private record Shapes(List<Shape> large, List<Shortened> shortened) {}

  /** The key is a form's lowered code, since only that tells what its statements are. */
  private static final Memo<Expr, Shapes> SHAPES = Memo.weak();

  private final Map<Long, List<Text>> byShape = new LinkedHashMap<>();
  private final Map<Entry, Shapes> forms = new LinkedHashMap<>();

  public Lookalikes(Program program) {
    ModuleSystem modules = program.dialect().modules();
    Predicate<Node> isCode =
        node -> !modules.onlyDeclares(node) || modules.definesProceduralMacro(node);
    for (Source source :
        program.sources().stream().sorted(Comparator.comparing(Source::path)).toList()) {
      if (program.isEditable(source.path()) || program.looksGenerated(source.path())) {
        for (Entry entry : program.entries(source.path())) {
          if (entry.form().problems().isEmpty()) {
            add(entry, SHAPES.get(entry.expr(), unseen -> shapes(entry, isCode)));
          }
        }
      }
    }
  }

  private void add(Entry entry, Shapes shapes) {
    forms.put(entry, shapes);
    for (Shape shape : shapes.large) {
      byShape
          .computeIfAbsent(shape.hash, unseen -> new ArrayList<>(2))
          .add(new Text(entry, shape.node, shape.words));
    }
  }

  /** Groups of copies, those of the longest first. The copies of one may lie inside another's. */
  public List<List<Text>> groups() {
    return byShape.values().stream()
        .filter(texts -> texts.size() > 1)
        .flatMap(texts -> groups(texts).stream())
        .sorted(Comparator.comparingInt(group -> -group.get(0).words))
        .toList();
  }

  /** The longest first. */
  public List<Uneven> uneven() {
    List<Uneven> found = new ArrayList<>();
    forms.forEach(
        (entry, shapes) -> {
          for (Shortened rest : shapes.shortened) {
            Text longer = new Text(entry, rest.node, rest.words);
            byShape.getOrDefault(rest.hash, List.of()).stream()
                .limit(MAX_GROUPS_TRIED)
                .filter(it -> !it.entry.equals(entry) || !it.node.span().overlaps(rest.node.span()))
                .filter(
                    it ->
                        new Group(longer, words(rest.node, rest.statement))
                            .add(it, words(it.node, null)))
                .findFirst()
                .ifPresent(shorter -> found.add(new Uneven(longer, shorter, rest.statement)));
          }
        });
    found.sort(Comparator.comparingInt(pair -> -pair.shorter.words));
    return found;
  }

  private static Shapes shapes(Entry entry, Predicate<Node> isCode) {
    Shapes shapes = new Shapes(new ArrayList<>(), new ArrayList<>());
    Shape whole = shape(entry.datum(), isCode, shapes.large);
    if (!shapes.large.isEmpty()) {
      entry
          .expr()
          .forEach(
              part -> {
                if (part.op().isLink()) {
                  shorten(whole, part.child(0).span(), shapes.shortened);
                }
              });
    }
    // Only the hashes are needed from here on.
    shapes.large.replaceAll(it -> new Shape(it.node, it.hash, it.words, it.lists, List.of()));
    return shapes;
  }

  /** Quoted data and declarations count as one word. */
  private static Shape shape(Node node, Predicate<Node> isCode, List<Shape> large) {
    if (isWord(node) || !isCode.test(node)) {
      return new Shape(node, 0, 1, 0, List.of());
    }
    List<Shape> inner = new ArrayList<>(node.size());
    node.children().forEach(child -> inner.add(shape(child, isCode, large)));
    Shape shape = Shape.of(node, inner);
    if (shape.isLarge()) {
      large.add(shape);
    }
    return shape;
  }

  /** Adds the large lists around a statement, as they would be without it. */
  private static void shorten(Shape form, Span statement, List<Shortened> shortened) {
    List<Shape> path = new ArrayList<>();
    for (Shape at = form; at != null; ) {
      path.add(at);
      at =
          at.inner.stream()
              .filter(it -> it.node.span().contains(statement))
              .findFirst()
              .orElse(null);
    }
    Shape dropped = path.get(path.size() - 1);
    Shape rest = null;
    for (int i = path.size() - 2;
        i >= 0
            && i >= path.size() - 1 - MAX_DEPTH_OF_STATEMENT
            && dropped.node.span().equals(statement);
        i--) {
      Shape changed = path.get(i + 1);
      List<Shape> inner = new ArrayList<>();
      for (Shape child : path.get(i).inner) {
        Shape kept = child.node.equals(changed.node) ? rest : child;
        if (kept != null) {
          inner.add(kept);
        }
      }
      rest = Shape.of(path.get(i).node, inner);
      if (rest.isLarge() && dropped.words * 2 <= rest.words) {
        shortened.add(new Shortened(rest.node, rest.hash, rest.words, dropped.node));
      }
    }
  }

  private static boolean isWord(Node node) {
    return node.isLeaf() || node.kind() == Node.Kind.PREFIXED;
  }

  private static List<String> words(Node node, @Nullable Node without) {
    List<String> words = new ArrayList<>();
    addWords(node, without, words);
    return words;
  }

  private static void addWords(Node node, @Nullable Node without, List<String> words) {
    if (node.equals(without)) {
      return;
    }
    if (isWord(node)) {
      words.add(node.isLeaf() ? node.text() : node.flat());
    } else {
      node.children().forEach(child -> addWords(child, without, words));
    }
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
      List<String> words = words(text.node, null);
      List<Group> recent =
          groups.subList(Math.max(0, groups.size() - MAX_GROUPS_TRIED), groups.size());
      if (recent.stream().noneMatch(group -> group.add(text, words))) {
        groups.add(new Group(text, words));
      }
    }
    return groups.stream().map(group -> group.texts).filter(group -> group.size() > 1).toList();
  }
}
