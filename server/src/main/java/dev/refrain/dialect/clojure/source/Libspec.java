package dev.refrain.dialect.clojure.source;

import static dev.refrain.dialect.file.WordTables.CLOJURE;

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
 * @param clause the head of the clause that it stands in, without a colon
 */
public record Libspec(Node node, String module, List<Node> options, String clause) {

  /** Those of an {@code ns} form, or of a {@code require} on its own. */
  public static List<Libspec> in(Node form) {
    List<Libspec> found = new ArrayList<>();
    for (Node clause : clauses(form)) {
      String kind = kind(clause);
      if (CLOJURE.has("requiring", kind)) {
        Words.onAnyPlatform(clause.from(1)).forEach(it -> add(unquoted(it), "", kind, found));
      } else if (kind.equals("refer-global")) {
        found.add(
            new Libspec(
                clause, "js", clause.from(1).stream().map(Libspec::unquoted).toList(), kind));
      } else if (kind.equals("alias") && clause.size() == 3) {
        Node alias = unquoted(clause.child(1));
        found.add(
            new Libspec(
                clause,
                unquoted(clause.child(2)).text(),
                List.of(alias.withText(":as-alias"), alias),
                kind));
      }
    }
    return found;
  }

  public static List<Node> clauses(Node form) {
    return form.head().equals("ns") ? Words.onAnyPlatform(form.from(1)) : List.of(form);
  }

  /** A clause's head, without its colon. */
  public static String kind(Node clause) {
    String head =
        clause.size() == 0 || clause.kind() == Node.Kind.PREFIXED ? "" : clause.child(0).text();
    return head.startsWith(":") ? head.substring(1) : head;
  }

  static Node unquoted(Node node) {
    return Words.bare(node.isPrefix("'") ? node.child(0) : node);
  }

  private static void add(Node spec, String prefix, String clause, List<Libspec> found) {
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
        found.add(new Libspec(spec, Libraries.canonical(prefix + name.text()), rest, clause));
      } else {
        rest.forEach(inner -> add(inner, prefix + name.text() + ".", clause, found));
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

  /** Whether it loads the namespace for the running program, and does not only name it. */
  public boolean loadsValues() {
    return !clause.endsWith("-macros")
        && !clause.equals("refer-global")
        && (option(":as-alias") == null || option(":as") != null || option(":refer") != null);
  }

  /** Whether it has ClojureScript's compiler load the namespace on the JVM. */
  boolean loadsMacros() {
    return clause.endsWith("-macros")
        || option(":include-macros") != null
        || option(":refer-macros") != null;
  }

  /** Whether it surely names JavaScript. A symbol such as {@code react} may be either. */
  boolean isJavaScript() {
    return isObject() || module.startsWith("goog.");
  }

  private boolean isObject() {
    return module.startsWith("\"") || clause.endsWith("-global") || option(":default") != null;
  }

  /** The bare names that it gives to a JavaScript module, and to that one's default export. */
  Map<String, String> objects() {
    Map<String, String> objects = new HashMap<>();
    Node named = option(":default");
    if (named != null) {
      objects.put(named.text(), "default");
    }
    if (isObject()) {
      objects.put(Objects.requireNonNullElse(alias(), module), "");
    }
    return objects;
  }

  public boolean refersAll() {
    Node refer = option(":refer");
    return refer == null
        ? clause.matches("use.*|refer-clojure") && option(":only") == null
        : refer.isAtom(":all");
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
  public List<Import> imports(FileSetting.Platform platform) {
    Import all = Import.of(Libraries.module(module, platform));
    List<Import> imports = new ArrayList<>(List.of(all.then(new Import.Prefix(module + "/"))));
    if (alias() != null) {
      imports.add(all.then(new Import.Prefix(alias() + "/")));
    }
    objects()
        .forEach(
            (name, part) ->
                imports.add(
                    all.then(new Import.Only(Set.of(part)))
                        .then(new Import.Rename(Map.of(name, part)))));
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
