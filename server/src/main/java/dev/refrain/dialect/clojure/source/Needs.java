package dev.refrain.dialect.clojure.source;

import static dev.refrain.dialect.file.WordTables.CLOJURE;

import dev.refrain.dialect.Source;
import dev.refrain.memo.Memo;
import dev.refrain.syntax.Node;
import dev.refrain.syntax.SyntaxTree;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What must be there for a file to load: namespaces, classes and the readers of tags, each on some
 * platform. A library may be optional, so no edit adds to what a namespace needs.
 *
 * @param sure what it requires or imports, and what its functions name in full
 * @param possible those, and what any other of its code names
 */
public record Needs(Set<Need> sure, Set<Need> possible) {
  private static final String JVM = ":clj";
  private static final Memo<SyntaxTree, Needs> BY_TREE = Memo.weak();

  /** The feature is a platform's key in reader conditionals. */
  record Need(String feature, String name) {}

  public static Needs of(SyntaxTree file) {
    return BY_TREE.get(file, Needs::read);
  }

  private static Needs read(SyntaxTree file) {
    Needs needs = new Needs(new HashSet<>(), new HashSet<>());
    for (String feature : FileSetting.in(file).platform().features()) {
      for (Node member : Words.members(Words.on(feature, file.data()))) {
        needs.addDeclared(member, feature);
        needs.addNamed(member, feature, Namespace.of(file), member.head().matches("defn-?"));
      }
    }
    needs.possible.addAll(needs.sure);
    return needs;
  }

  private void addDeclared(Node member, String feature) {
    for (Libspec spec : Libspec.in(member)) {
      if (spec.loadsValues()) {
        sure.add(new Need(feature, spec.module()));
      }
      if (spec.loadsMacros()) {
        sure.add(new Need(JVM, spec.module()));
      }
    }
    Namespace.importsOf(member).values().forEach(type -> sure.add(new Need(feature, type)));
  }

  private void addNamed(Node node, String feature, Namespace namespace, boolean surely) {
    if (node.isPrefix("'") || CLOJURE.has("not-run", node.head())) {
      return;
    }
    String name = namedBy(node, namespace);
    if (name != null) {
      (surely ? sure : possible).add(new Need(feature, name));
    }
    node.children().forEach(it -> addNamed(it, feature, namespace, surely && !node.isPrefix("`")));
  }

  private static @Nullable String namedBy(Node node, Namespace namespace) {
    String word = node.text();
    if (node.kind() == Node.Kind.PREFIXED) {
      return word.matches("#[a-zA-Z].*") ? word : null;
    }
    String owner = Words.isName(node) ? owner(word) : "";
    return owner.indexOf('.') > 0
            && !namespace.aliases().containsKey(owner)
            && (!owner.equals(word) || namespace.className(owner) != null)
        ? owner
        : null;
  }

  /** The namespace or the class that a word is, or is a member of. */
  private static String owner(String word) {
    String qualifier = Words.qualifier(word);
    return !qualifier.isEmpty()
        ? qualifier
        : word.endsWith(".") ? word.substring(0, word.length() - 1) : word;
  }

  /** Whether a word or a hint names in full a class that the file can do without. */
  public static boolean wouldGrow(SyntaxTree file, String word) {
    String type = owner(word.startsWith("^") ? word.substring(1) : word);
    Namespace namespace = Namespace.of(file);
    return type.equals(namespace.className(type))
        && !namespace.classes().containsValue(type)
        && !isEverywhere(type)
        && of(file).possible.stream().noneMatch(it -> it.name.equals(type));
  }

  private static boolean isEverywhere(String name) {
    return Libraries.isStandard(name)
        ? !CLOJURE.has("recent-namespaces", name)
        : CLOJURE.has("tags", name) || CLOJURE.has("java-packages", packageOf(name));
  }

  private static String packageOf(String type) {
    return type.substring(0, Math.max(0, type.lastIndexOf('.')));
  }

  /** See {@link dev.refrain.dialect.ModuleSystem#newlyLoaded}. */
  public static Optional<Set<Path>> newlyLoaded(
      Source user, Source used, Function<String, List<Source>> modules) {
    Set<Path> loaded = new HashSet<>();
    for (String feature : FileSetting.in(user.tree()).platform().features()) {
      Closure had = new Closure(modules, Needs::sure);
      Closure added = new Closure(modules, Needs::possible);
      had.load(user, feature);
      added.load(used, feature);
      if (!had.outside.containsAll(added.outside)) {
        return Optional.empty();
      }
      added.files.stream().filter(it -> !had.files.contains(it)).forEach(it -> loaded.add(it.path));
    }
    return Optional.of(loaded);
  }

  private record Loaded(String feature, Path path) {}

  /** The project's files that some file loads, itself included, and what else those need. */
  private static final class Closure {
    final Set<Loaded> files = new HashSet<>();
    final Set<String> outside = new HashSet<>();
    private final Function<String, List<Source>> modules;
    private final Function<Needs, Set<Need>> counted;

    Closure(Function<String, List<Source>> modules, Function<Needs, Set<Need>> counted) {
      this.modules = modules;
      this.counted = counted;
    }

    void load(Source file, String feature) {
      FileSetting facts = FileSetting.in(file.tree());
      if (!facts.platform().features().contains(feature)
          || !files.add(new Loaded(feature, file.path()))) {
        return;
      }
      // A folder with a build of its own is a library to the others.
      outside.add(String.valueOf(facts.build().folder()));
      boolean both = facts.platform() == FileSetting.Platform.BOTH;
      for (Need need : counted.apply(of(file.tree()))) {
        if (need.feature.equals(feature) || !both) {
          add(need);
        }
      }
    }

    private void add(Need need) {
      List<Source> own = modules.apply(need.name);
      own.forEach(file -> load(file, need.feature));
      boolean given =
          isEverywhere(need.name)
              || need.name.startsWith("goog.")
              || (isClass(need.name)
                  && !modules.apply(packageOf(need.name).replace('_', '-')).isEmpty());
      if (own.isEmpty() && !given) {
        outside.add(need.name);
      }
    }

    private static boolean isClass(String name) {
      return Namespace.NONE.className(name) != null;
    }
  }
}
