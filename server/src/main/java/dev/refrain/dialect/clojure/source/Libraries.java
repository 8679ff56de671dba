package dev.refrain.dialect.clojure.source;

import static dev.refrain.dialect.file.WordTables.CLOJURE;

import dev.refrain.dialect.Meaning;
import dev.refrain.dialect.clojure.source.FileSetting.Platform;
import dev.refrain.term.Effect;
import dev.refrain.term.Symbol;
import dev.refrain.text.Resources;
import dev.refrain.text.WordList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The namespaces that come with Clojure and ClojureScript, as {@code bin/tabulate-clojure} lists
 * them. Each platform has a module of its own for a namespace; a var that both have is one symbol.
 */
public final class Libraries {
  public static final String CORE = "clojure.core";
  public static final String TEST = "clojure.test";

  /** Stands for the names that no namespace can be without. */
  public static final String SPECIAL = "special forms";

  /** Parts a namespace from a platform in the name of a module. */
  private static final String ON = " on ";

  private static final Map<String, Map<String, Meaning>> EXPORTS = new HashMap<>();
  private static final Map<Symbol, String> KINDS = new HashMap<>();
  private static final Set<String> CLASSES = new HashSet<>();

  static {
    for (List<String> row : Resources.rows(Libraries.class, "libraries.tsv")) {
      Platform platform = row.get(0).equals("clj") ? Platform.JVM : Platform.JAVASCRIPT;
      if (row.get(2).equals("class")) {
        CLASSES.addAll(WordList.setOf(row.get(3)));
      } else {
        add(platform, canonical(row.get(1)), row.get(2), WordList.setOf(row.get(3)));
      }
    }
    add(Platform.JVM, SPECIAL, "macro", CLOJURE.list("special"));
    add(Platform.JAVASCRIPT, CORE, "macro", Set.of("ns"));
  }

  private Libraries() {}

  /** In a file for both platforms, a name is a macro if it is one on either. */
  private static void add(Platform platform, String namespace, String kind, Set<String> names) {
    for (String name : names) {
      Symbol symbol =
          new Symbol(namespace.equals(SPECIAL) ? CORE : namespace, Symbol.Namespace.VALUE, name);
      Meaning meaning = meaning(symbol, kind);
      KINDS.putIfAbsent(symbol, kind);
      table(platform, namespace).put(name, meaning);
      table(Platform.BOTH, namespace)
          .merge(name, meaning, (one, other) -> kind.equals("macro") ? other : one);
    }
  }

  private static Map<String, Meaning> table(Platform platform, String namespace) {
    return EXPORTS.computeIfAbsent(
        platform == Platform.JVM ? namespace : namespace + ON + platform,
        unseen -> new HashMap<>());
  }

  private static Meaning meaning(Symbol symbol, String kind) {
    String name = symbol.name();
    boolean core = symbol.home().equals(CORE);
    if (kind.equals("macro")) {
      return new Meaning.Keyword(
          symbol, core || symbol.home().equals(TEST) ? name : symbol.home() + "/" + name);
    }
    boolean variable = kind.equals("variable") || name.matches("\\*.+\\*");
    Effect calling =
        core ? CLOJURE.constant("effect", name, Effect.class).orElse(Effect.WRITES) : Effect.WRITES;
    return new Meaning.Value(symbol, variable ? Effect.READS : Effect.VALUE, calling);
  }

  /** The module that a namespace is on a platform. */
  public static String module(String namespace, Platform platform) {
    String own = canonical(namespace) + ON + platform;
    return EXPORTS.containsKey(own) ? own : namespace;
  }

  /** The namespace that a module stands for. */
  public static String namespace(String module) {
    return module.contains(ON) ? module.substring(0, module.indexOf(ON)) : module;
  }

  public static boolean isStandard(@Nullable String namespace) {
    return namespace != null && EXPORTS.containsKey(module(namespace, Platform.BOTH));
  }

  /** Null for any other module. */
  public static @Nullable Map<String, Meaning> exports(String module) {
    return EXPORTS.get(module);
  }

  public static boolean isCoreMacro(String name) {
    return "macro".equals(KINDS.get(new Symbol(CORE, Symbol.Namespace.VALUE, name)));
  }

  public static boolean has(String module, String name) {
    return EXPORTS.getOrDefault(module, Map.of()).containsKey(name);
  }

  /** ClojureScript has some of these namespaces under a name of its own. */
  public static String canonical(String module) {
    String twin =
        module.startsWith("cljs.") ? "clojure" + module.substring("cljs".length()) : module;
    return EXPORTS.containsKey(twin) ? twin : module;
  }

  static boolean isImplicitClass(String name) {
    return CLASSES.contains(name);
  }

  /** Whether the compiler opens a function's calls, so that their type depends on the operands'. */
  public static boolean isInline(Symbol symbol) {
    return "inline".equals(KINDS.get(symbol));
  }

  /** Whether a var of these namespaces says nothing of its type. */
  public static boolean isUntyped(Symbol symbol) {
    return "value".equals(KINDS.get(symbol));
  }
}
