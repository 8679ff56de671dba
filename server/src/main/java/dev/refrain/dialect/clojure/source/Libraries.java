package dev.refrain.dialect.clojure.source;

import dev.refrain.dialect.Meaning;
import dev.refrain.term.Effect;
import dev.refrain.term.Symbol;
import dev.refrain.text.Resources;
import dev.refrain.text.WordList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The namespaces that come with Clojure, as {@code bin/tabulate-clojure} lists them. */
public final class Libraries {
  public static final String CORE = "clojure.core";
  public static final String TEST = "clojure.test";

  /** Stands for the names that no namespace can be without. */
  public static final String SPECIAL = "special forms";

  /** Stands for the functions that only ClojureScript's core has. */
  static final String JAVASCRIPT = "core of ClojureScript";

  private static final Set<String> PURE =
      WordList.setOf(
          "+ - * / +' -' *' < <= > >= == inc dec inc' dec' min max mod quot rem abs zero? pos? neg? even? odd? not nil? some? true? false? identical? boolean int long double char name namespace keyword symbol keyword? symbol? string? number? integer? int? boolean? map? vector? set? seq? list? coll? sequential? fn? ifn? instance? identity bit-and bit-or bit-xor bit-shift-left bit-shift-right vector list");

  /** They realise no lazy sequence, but may be given a transient or a Java collection. */
  private static final Set<String> READING = WordList.setOf("get contains? meta");

  private static final Set<String> ALLOCATING =
      WordList.setOf("atom volatile! partial comp constantly complement juxt fnil");

  private static final Map<String, Map<String, Meaning>> EXPORTS = new HashMap<>();
  private static final Map<Symbol, String> KINDS = new HashMap<>();
  private static final Set<String> CLASSES = new HashSet<>();

  static {
    Resources.rows(Libraries.class, "libraries.tsv")
        .forEach(row -> add(row.get(0), row.get(1), row.get(2)));
    add(
        SPECIAL,
        "macro",
        "def if do quote var recur throw try catch finally new . set! fn* let* loop* letfn* case* deftype* reify* js* monitor-enter monitor-exit");
    add(CORE, "value", "in-ns load-file");
    add(
        JAVASCRIPT,
        "value",
        "array array? clj->js js->clj js-obj js-keys js-delete object? undefined? uuid keyword-identical? array-seq regexp?");
  }

  private Libraries() {}

  private static void add(String module, String kind, String names) {
    if (kind.equals("class")) {
      CLASSES.addAll(WordList.setOf(names));
      return;
    }
    String home = module.equals(SPECIAL) ? CORE : module;
    for (String name : WordList.setOf(names)) {
      Symbol symbol = new Symbol(home, Symbol.Namespace.VALUE, name);
      KINDS.put(symbol, kind);
      EXPORTS.computeIfAbsent(module, unseen -> new HashMap<>()).put(name, meaning(symbol, kind));
    }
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
        !core
            ? Effect.WRITES
            : PURE.contains(name)
                ? Effect.PURE
                : READING.contains(name)
                    ? Effect.READS
                    : ALLOCATING.contains(name) ? Effect.ALLOCATES : Effect.WRITES;
    return new Meaning.Value(symbol, variable ? Effect.READS : Effect.VALUE, calling);
  }

  /** Null for any other namespace. */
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
  static String canonical(String module) {
    String twin = module.replaceFirst("^cljs\\.", "clojure.");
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
