package dev.refrain.dialect.clojure;

import static dev.refrain.dialect.file.WordTables.CLOJURE;

import dev.refrain.dialect.Declarations;
import dev.refrain.dialect.Declared;
import dev.refrain.dialect.ModuleSystem;
import dev.refrain.dialect.Source;
import dev.refrain.dialect.clojure.source.FileSetting;
import dev.refrain.dialect.clojure.source.Libraries;
import dev.refrain.dialect.clojure.source.Namespace;
import dev.refrain.dialect.clojure.source.WellKnown;
import dev.refrain.dialect.clojure.source.Words;
import dev.refrain.syntax.Node;
import dev.refrain.syntax.SyntaxTree;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The vars that some forms define, and those that they may give another value. */
final class Vars {
  private static final Pattern REDEFINES =
      Pattern.compile(
          "(?!with-(meta|open|out-str|in-str)$)with-.*|binding|.*(redef|mock|stub|spy|instrument|invoke).*");

  private final Map<String, Declared> names = new HashMap<>();
  private final Map<String, List<Node>> forms = new HashMap<>();
  private final Set<String> assigned = new HashSet<>();
  private final Set<String> perhapsAssigned = new HashSet<>();

  private final Announced announced = new Announced();

  private Vars() {}

  static Declarations of(List<ModuleSystem.Stretch> stretches) {
    Vars vars = new Vars();
    for (ModuleSystem.Stretch stretch : stretches) {
      Set<String> used = new HashSet<>();
      String core =
          Libraries.module(Libraries.CORE, FileSetting.in(stretch.file().tree()).platform());
      for (Node member : stretch.members()) {
        vars.announced.before(member, stretch.file().tree());
        vars.visit(member, stretch.file(), true, used);
        vars.noteChanges(member);
        if (!member.head().equals("ns")) {
          member.all(it -> Libraries.has(core, it.text())).forEach(it -> used.add(it.text()));
        }
      }
    }
    return new Declarations(
        new Declarations.Facts(vars.names, vars.assigned, vars.perhapsAssigned, Map.of()),
        vars.forms);
  }

  /** The macro of the core or of clojure.test that a list's head is, or is like; else empty. */
  static String definer(Node form, SyntaxTree file) {
    if (form.size() < 2 || form.head().isEmpty()) {
      return "";
    }
    if (form.head().equals("def")) {
      return "def";
    }
    Map<String, String> lintAs = FileSetting.in(file).build().lintAs();
    if (lintAs.isEmpty() && !Words.unqualified(form.head()).startsWith("de")) {
      return sharesValue(form, file) ? "defonce" : "";
    }
    String full = Namespace.of(file).qualified(form.head());
    String known = CLOJURE.detail("defines-like", wellKnownRow(form, file));
    if (known != null) {
      return known;
    }
    full = lintAs.getOrDefault(full, full);
    return full.startsWith(Libraries.CORE + "/") || full.startsWith(Libraries.TEST + "/")
        ? Words.unqualified(full)
        : "";
  }

  /** Whether a form defines a var from inside a group of tests. */
  static boolean sharesValue(Node form, SyntaxTree file) {
    return Words.unqualified(form.head()).startsWith("with")
        && wellKnownRow(form, file).equals("%shared-value");
  }

  private static String wellKnownRow(Node form, SyntaxTree file) {
    String full = Namespace.of(file).qualified(form.head());
    return WellKnown.row(Words.qualifier(full), Words.unqualified(full));
  }

  /** Whether only a linter's setting says that a form defines a name. */
  private static boolean isOnlyLinted(Node form, SyntaxTree file) {
    String full = Namespace.of(file).qualified(form.head());
    return FileSetting.in(file).build().lintAs().containsKey(full)
        && !Libraries.isStandard(Words.qualifier(full))
        && wellKnownRow(form, file).isEmpty();
  }

  /** The names of the vars that a form surely makes. */
  static List<String> definedBy(Node form, SyntaxTree file) {
    String definer = definer(form, file);
    String name = definer.isEmpty() ? "" : Words.bare(form.child(1)).text();
    return switch (definer) {
      case "defrecord" -> List.of("->" + name, "map->" + name);
      case "deftype" -> List.of("->" + name);
      case "defprotocol" ->
          Stream.concat(
                  Stream.of(name),
                  Words.onAnyPlatform(form.from(2)).stream()
                      .filter(it -> it.isList() && it.size() > 0)
                      .map(it -> Words.bare(it.child(0)).text()))
              .toList();
      case "declare" ->
          Words.onAnyPlatform(form.from(1)).stream().map(it -> Words.bare(it).text()).toList();
      default ->
          CLOJURE.has("var-definers", definer) && Words.isName(name) ? List.of(name) : List.of();
    };
  }

  static boolean isPrivate(Node form, SyntaxTree file) {
    List<Node> metadata = new ArrayList<>(Words.metadata(form.child(1)));
    form.from(2).stream()
        .dropWhile(Node::isLeaf)
        .limit(form.head().equals("def") ? 0 : 1)
        .filter(Words::isMap)
        .forEach(metadata::add);
    return definer(form, file).endsWith("-")
        || metadata.stream()
            .anyMatch(
                it ->
                    it.isAtom(":private")
                        || Optional.ofNullable(Words.after(":private", it.children()))
                            .filter(value -> value.isAtom("true"))
                            .isPresent());
  }

  /** The used names are those of the core that the file has written above. */
  private void visit(Node form, Source file, boolean top, Set<String> used) {
    if (form.isPrefix("'") || form.isPrefix("`") || form.head().equals("comment")) {
      return;
    }
    String definer = definer(form, file.tree());
    for (String name : definedBy(form, file.tree())) {
      boolean hidesCore =
          used.contains(name)
              && !names.containsKey(name)
              && Namespace.of(file.tree()).qualified(name).startsWith(Libraries.CORE + "/");
      define(
          name,
          hidesCore
              ? new Declared.Doubtful("means the core's until it is defined")
              : nature(form, definer, name, top, file.tree()),
          form,
          file.path());
    }
    if (definer.isEmpty() && top && form.size() > 1) {
      String name = Words.bare(form.child(1)).text();
      boolean soundsDefining = Words.unqualified(form.head()).startsWith("def");
      if (Libraries.has(Libraries.CORE, name)
          ? soundsDefining || mayBeMacro(form.head())
          : soundsDefining && names.containsKey(name)) {
        define(
            name,
            new Declared.Doubtful("may be defined by '" + form.head() + "'"),
            form,
            file.path());
      }
    }
    form.children().forEach(child -> visit(child, file, false, used));
  }

  /** Whether a head is neither of the language, nor a function that has been defined above. */
  private boolean mayBeMacro(String head) {
    Declared own = names.get(head);
    return own != null
        ? !(own.nature() instanceof Declared.Value)
        : Words.isName(head)
            && !Libraries.has(Libraries.CORE, head)
            && !Libraries.has(Libraries.SPECIAL, head);
  }

  private static Declared.Nature nature(
      Node form, String definer, String name, boolean top, SyntaxTree file) {
    boolean linted = isOnlyLinted(form, file);
    boolean standard =
        !linted
            && Words.unqualified(form.head()).equals(definer)
            && wellKnownRow(form, file).isEmpty();
    if (definer.equals("defmacro")
        || definer.equals("definline")
        || hasFlag(form.child(1), ":macro")) {
      return standard && definer.equals("defmacro")
          ? new Declared.Macro(
              definesOnlyValues(form) ? Set.of() : Set.of(Declared.Trait.DEFINES_SYNTAX), Set.of())
          : new Declared.Doubtful("is made a macro by '" + form.head() + "'");
    }
    if (linted) {
      return new Declared.MadeBy(form.head());
    }
    // Until its value has been computed, a var is unbound.
    boolean early =
        definer.equals("declare")
            || (!definer.startsWith("defn")
                && form.from(2).stream().anyMatch(it -> it.any(word -> word.isAtom(name))));
    boolean changes =
        hasFlag(form.child(1), ":dynamic")
            || hasFlag(form.child(1), ":redef")
            || definer.equals("defprotocol");
    return top && standard && !early && !changes
        ? Declared.Value.PROCEDURE
        : Declared.Value.VARIABLE;
  }

  /** Whether a macro's own text shows it to define an operand as a plain var, and no macro. */
  private static boolean definesOnlyValues(Node macro) {
    return macro.any(
            it ->
                it.size() > 1
                    && CLOJURE.has("value-definers", Words.unqualified(it.head()))
                    && Words.bare(it.child(1)).isPrefix("~"))
        && !macro.from(2).stream()
            .anyMatch(
                part ->
                    part.any(
                        it ->
                            it.isAtom()
                                && CLOJURE.has("macro-makers", Words.unqualified(it.text()))));
  }

  private static boolean hasFlag(Node name, String flag) {
    return Words.metadata(name).stream().anyMatch(it -> it.any(key -> key.isAtom(flag)));
  }

  private void define(String name, Declared.Nature nature, Node form, Path file) {
    Declared earlier = announced.isFulfilledBy(name, form) ? null : names.get(name);
    names.put(name, Declared.after(earlier, nature, file, Vars::either));
    forms.computeIfAbsent(name, unseen -> new ArrayList<>()).add(form);
  }

  private static Declared.Nature either(Declared.Nature one, Declared.Nature other) {
    return one instanceof Declared.Value && other instanceof Declared.Value
        ? Declared.Value.VARIABLE
        : one.equals(other) ? one : new Declared.Doubtful("has several definitions");
  }

  private void noteChanges(Node member) {
    assigned.addAll(rebound(member));
    perhapsAssigned.addAll(handedOut(member));
    member.forEach(
        node -> {
          boolean redefining =
              forms.getOrDefault(node.head(), List.of()).stream()
                  .anyMatch(
                      it ->
                          it.head().equals("defmacro")
                              && it.any(word -> CLOJURE.has("redefiners", word.text())));
          if (redefining) {
            perhapsAssigned.addAll(handedTo(node));
          }
        });
  }

  /** The names that a form binds dynamically, or defines anew for a while. */
  static Set<String> rebound(Node form) {
    Set<String> found = new HashSet<>();
    form.forEach(
        node -> {
          if (node.size() > 1 && CLOJURE.has("rebinders", Words.unqualified(node.head()))) {
            List<Node> pairs = Words.onAnyPlatform(node.child(1).children());
            IntStream.range(0, pairs.size())
                .filter(i -> i % 2 == 0)
                .forEach(i -> found.add(pairs.get(i).text()));
          } else if (node.size() == 3 && node.head().equals("set!")) {
            found.add(node.child(1).text());
          }
        });
    return found;
  }

  /** The names whose vars themselves a form takes, other than to call them, or may mock. */
  static Set<String> handedOut(Node form) {
    Set<String> found = new HashSet<>();
    form.forEach(
        node -> {
          for (Node child : node.from(node.isList() ? Math.min(1, node.size()) : 0)) {
            if (isVar(child)) {
              found.add(child.child(child.size() - 1).text());
            }
          }
          String head = Words.unqualified(node.head());
          if (!Libraries.has(Libraries.CORE, head) && REDEFINES.matcher(head).matches()) {
            found.addAll(handedTo(node));
          }
        });
    return found;
  }

  static boolean isVar(Node node) {
    return node.isPrefix("#'") || (node.size() == 2 && node.head().equals("var"));
  }

  private static List<String> handedTo(Node use) {
    return use.from(1).stream()
        .flatMap(it -> it.kind() == Node.Kind.VECTOR ? it.children().stream() : Stream.of(it))
        .filter(Words::isName)
        .map(Node::text)
        .toList();
  }
}
