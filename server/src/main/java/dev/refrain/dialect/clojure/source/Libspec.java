package dev.refrain.dialect.clojure.source;

import dev.refrain.dialect.Import;
import dev.refrain.syntax.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One namespace that a file requires.
 *
 * @param node as it is written
 * @param options what follows its name
 * @param used whether it stands in a {@code use}, which refers every name
 */
public record Libspec(Node node, String module, List<Node> options, boolean used) {
  private static final Set<String> CLAUSES =
      Set.of("require", "use", "require-macros", "use-macros");

  /** Those of an {@code ns} form, or of a {@code require} on its own. */
  public static List<Libspec> in(Node form) {
    List<Libspec> found = new ArrayList<>();
    for (Node clause : clauses(form)) {
      String kind = kind(clause);
      if (CLAUSES.contains(kind)) {
        Words.onAnyPlatform(clause.from(1))
            .forEach(it -> add(unquoted(it), "", kind.startsWith("use"), found));
      } else if (kind.equals("alias") && clause.size() == 3) {
        Node alias = unquoted(clause.child(1));
        found.add(
            new Libspec(
                clause,
                unquoted(clause.child(2)).text(),
                List.of(alias.withText(":as-alias"), alias),
                false));
      }
    }
    return found;
  }

  static List<Node> clauses(Node form) {
    return form.head().equals("ns") ? Words.onAnyPlatform(form.from(1)) : List.of(form);
  }

  /** A clause's head, without its colon. */
  static String kind(Node clause) {
    String head =
        clause.size() == 0 || clause.kind() == Node.Kind.PREFIXED ? "" : clause.child(0).text();
    return head.startsWith(":") ? head.substring(1) : head;
  }

  static Node unquoted(Node node) {
    return Words.bare(node.isPrefix("'") ? node.child(0) : node);
  }

  private static void add(Node spec, String prefix, boolean used, List<Libspec> found) {
    List<Node> items = spec.isLeaf() ? List.of(spec) : Words.onAnyPlatform(spec.children());
    int names = 0;
    // A conditional may choose the name alone.
    boolean chosen = spec.size() > 0 && Words.isConditional(spec.child(0));
    while (names < items.size()
        && items.get(names).isLeaf()
        && !Words.isKeyword(items.get(names))
        && (names == 0 || chosen)) {
      names++;
    }
    List<Node> rest = items.subList(names, items.size());
    for (Node name : items.subList(0, names)) {
      if (rest.isEmpty() || Words.isKeyword(rest.get(0))) {
        found.add(new Libspec(spec, Libraries.canonical(prefix + name.text()), rest, used));
      } else {
        rest.forEach(inner -> add(inner, prefix + name.text() + ".", used, found));
      }
    }
  }

  public @Nullable Node option(String key) {
    return Words.after(key, options);
  }

  public @Nullable String alias() {
    Node alias = option(":as") != null ? option(":as") : option(":as-alias");
    return alias == null ? null : alias.text();
  }

  /** Whether it loads the namespace, and does not only name it. */
  public boolean loads() {
    return option(":as-alias") == null || option(":as") != null || option(":refer") != null;
  }

  public boolean refersAll() {
    Node refer = option(":refer");
    return refer == null ? used && option(":only") == null : refer.isAtom(":all");
  }

  /** The names that it lists to be referred. */
  public List<Node> referred() {
    return Stream.of(":refer", ":refer-macros", ":only")
        .map(this::option)
        .filter(Objects::nonNull)
        .flatMap(list -> Words.names(list).stream())
        .toList();
  }

  /** The ways in which its names arrive. */
  public List<Import> imports() {
    Import all = Import.of(module);
    List<Import> imports = new ArrayList<>(List.of(all.then(new Import.Prefix(module + "/"))));
    if (alias() != null) {
      imports.add(all.then(new Import.Prefix(alias() + "/")));
    }
    if (refersAll() || !referred().isEmpty()) {
      Import referred = refersAll() ? all : all.then(new Import.Only(texts(referred())));
      Node excluded = option(":exclude");
      Node renamed = option(":rename");
      referred =
          excluded == null
              ? referred
              : referred.then(new Import.Except(texts(Words.names(excluded))));
      imports.add(renamed == null ? referred : referred.then(renaming(Words.names(renamed))));
    }
    return imports;
  }

  private static Import.Rename renaming(List<Node> pairs) {
    Map<String, String> oldByNew = new HashMap<>();
    for (int i = 0; i + 1 < pairs.size(); i += 2) {
      oldByNew.put(pairs.get(i + 1).text(), pairs.get(i).text());
    }
    return new Import.Rename(oldByNew);
  }

  private static Set<String> texts(List<Node> names) {
    return names.stream().map(Node::text).collect(Collectors.toSet());
  }
}
