package dev.refrain.dialect.clojure.source;

import static dev.refrain.dialect.file.WordTables.CLOJURE;

import dev.refrain.dialect.Import;
import dev.refrain.dialect.Meaning;
import dev.refrain.memo.Memo;
import dev.refrain.syntax.Node;
import dev.refrain.syntax.SyntaxTree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a file says of its namespace. It holds no syntax, so most edits leave it equal.
 *
 * @param name null if the file has none
 * @param aliases the namespace of each
 * @param classes the full name of each that is imported or defined
 * @param partial the aliases, names and classes that only some platforms have
 */
public record Namespace(
    @Nullable String name,
    List<Import> imports,
    Map<String, String> aliases,
    Map<String, String> classes,
    Set<String> partial,
    FileSetting.Platform platform,
    JavaScriptNames javaScript) {
  public static final Namespace NONE =
      new Namespace(
          null,
          List.of(),
          Map.of(),
          Map.of(),
          Set.of(),
          FileSetting.Platform.BOTH,
          JavaScriptNames.NONE);

  private static final Memo<SyntaxTree, Namespace> BY_TREE = Memo.weak();

  public static Namespace of(SyntaxTree file) {
    return BY_TREE.get(file, Namespace::read);
  }

  /** A file's top-level forms in its first namespace; all of them if it names none. */
  public static List<Node> forms(SyntaxTree file) {
    List<Node> data = file.data();
    int[] entering =
        IntStream.range(0, data.size())
            .filter(i -> Words.members(List.of(data.get(i))).stream().anyMatch(Namespace::enters))
            .toArray();
    return entering.length == 0
        ? data
        : data.subList(entering[0], entering.length > 1 ? entering[1] : data.size());
  }

  private static boolean enters(Node form) {
    return form.size() > 1 && Set.of("ns", "in-ns").contains(Words.unqualified(form.head()));
  }

  private static Namespace read(SyntaxTree file) {
    List<Node> members = Words.members(forms(file));
    String name =
        members.stream()
            .filter(Namespace::enters)
            .findFirst()
            .map(it -> Libspec.unquoted(it.child(1)).text())
            .orElse(null);
    List<Libspec> specs = new ArrayList<>();
    Map<String, String> classes = new HashMap<>();
    Libspec core = null;
    for (Node member : members) {
      specs.addAll(Libspec.in(member));
      classes.putAll(classesOf(member, name));
      for (Node clause : Libspec.clauses(member)) {
        if (Libspec.kind(clause).equals("refer-clojure")) {
          core =
              new Libspec(
                  clause, Libraries.CORE, Words.onAnyPlatform(clause.from(1)), "refer-clojure");
        }
      }
    }
    FileSetting.Platform platform = FileSetting.in(file).platform();
    Import whole = Import.of(Libraries.module(Libraries.CORE, platform));
    Set<Import> imports =
        new LinkedHashSet<>(
            core != null
                ? core.imports(platform)
                : List.of(whole, whole.then(new Import.Prefix(Libraries.CORE + "/"))));
    Map<String, String> aliases = new HashMap<>();
    for (Libspec spec : specs) {
      imports.addAll(spec.imports(platform));
      if (spec.alias() != null) {
        aliases.merge(
            spec.alias(),
            spec.module(),
            (one, other) -> one.equals(other) ? one : one + " or " + other);
      }
    }
    return new Namespace(
        name,
        List.copyOf(imports),
        aliases,
        classes,
        partial(forms(file), specs),
        platform,
        JavaScriptNames.of(specs, name, platform));
  }

  /** The classes that a top-level form imports or defines, by their short names. */
  public static Map<String, String> classesOf(Node member, @Nullable String namespace) {
    Map<String, String> classes = importsOf(member);
    if (CLOJURE.has("class-definers", member.head()) && member.size() > 1) {
      String type = Words.bare(member.child(1)).text();
      classes.put(
          type, Objects.requireNonNullElse(namespace, "user").replace('-', '_') + "." + type);
    }
    return classes;
  }

  static Map<String, String> importsOf(Node member) {
    Map<String, String> classes = new HashMap<>();
    for (Node clause : Libspec.clauses(member)) {
      for (Node spec :
          Libspec.kind(clause).equals("import")
              ? Words.onAnyPlatform(clause.from(1))
              : List.<Node>of()) {
        List<Node> names = Words.names(spec);
        for (Node type : names.subList(names.size() > 1 ? 1 : 0, names.size())) {
          String full = (names.size() > 1 ? names.get(0).text() + "." : "") + type.text();
          classes.put(full.substring(full.lastIndexOf('.') + 1), full);
        }
      }
    }
    return classes;
  }

  private static Set<String> partial(List<Node> forms, List<Libspec> specs) {
    Set<String> partial = new HashSet<>();
    for (Node form : forms) {
      if (Words.isConditional(form) || form.head().equals("ns")) {
        for (Node conditional : form.all(Words::isConditional)) {
          for (Libspec spec : specs) {
            if (conditional.any(spec.node()::equals)
                && specs.stream().filter(it -> it.module().equals(spec.module())).count() == 1) {
              Words.names(spec.node()).forEach(word -> partial.add(word.text()));
            }
          }
        }
      }
    }
    return partial;
  }

  /** The namespace and the name that a word stands for, as far as the file alone can tell. */
  public String qualified(String word) {
    for (Import used : imports) {
      if (used.pins(word)) {
        return Libraries.namespace(used.module()) + "/" + used.original(word);
      }
    }
    for (Import used : imports) {
      Map<String, Meaning> library = Libraries.exports(used.module());
      String original = used.original(word);
      if (original != null
          && (library != null
              ? library.containsKey(original)
              : WellKnown.meaning(used.module(), original) != null)) {
        return Libraries.namespace(used.module()) + "/" + original;
      }
    }
    return Words.qualifier(word).isEmpty() ? name + "/" + word : word;
  }

  /** The full name of a class; null if the word is none. */
  public @Nullable String className(String word) {
    String imported = classes.get(word);
    if (imported != null) {
      return imported;
    }
    if (platform == FileSetting.Platform.JAVASCRIPT) {
      // Any other dotted name there starts at a var or an alias of the file.
      return CLOJURE.has("javascript-classes", word)
          ? "js/" + word
          : word.matches("goog(\\.\\w+)*\\.[A-Z]\\w*") ? word : null;
    }
    if (Libraries.isImplicitClass(word)) {
      return "java.lang." + word;
    }
    int dot = word.lastIndexOf('.');
    boolean full =
        dot > 0 && dot + 1 < word.length() && Character.isUpperCase(word.charAt(dot + 1));
    return full && Words.isName(word) && word.indexOf('/') < 0 ? word : null;
  }

  /** Whether a word is a method, a field or a constructor of the host. */
  public boolean isMember(String word) {
    String owner = Words.qualifier(word);
    if (!Words.isName(word) || word.chars().allMatch(c -> c == '.')) {
      return false;
    }
    return word.startsWith(".")
        || word.endsWith(".")
        || (!owner.isEmpty()
            && !aliases.containsKey(owner)
            && (owner.equals("js") || className(owner) != null));
  }

  /** What a word stands for if this file settles that, and no var: a class, a member, a ::key. */
  public @Nullable String absolute(String word) {
    if (word.startsWith("::") || word.startsWith("#::")) {
      String key = word.substring(word.indexOf("::") + 2);
      String alias = word.startsWith("#") ? key : Words.qualifier(key);
      return ":"
          + (alias.isEmpty() ? name : aliases.getOrDefault(alias, "?" + alias))
          + "/"
          + Words.unqualified(key);
    }
    if (word.equals("&")) {
      return word;
    }
    String imported = javaScript.absolute(word);
    if (imported != null || !isMember(word)) {
      return imported != null ? imported : className(word);
    }
    String owner =
        word.endsWith(".") && word.indexOf('/') < 0
            ? word.substring(0, word.length() - 1)
            : Words.qualifier(word);
    if (owner.isEmpty() || owner.equals("js")) {
      return word;
    }
    return Objects.requireNonNullElse(className(owner), name + "'s " + owner)
        + word.substring(owner.length());
  }

  /** Whether a word needs something that the file requires on some platforms only. */
  public boolean isPartial(String word) {
    return partial.contains(word) || partial.contains(Words.qualifier(word));
  }
}
