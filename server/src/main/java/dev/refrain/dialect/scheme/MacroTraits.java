package dev.refrain.dialect.scheme;

import static dev.refrain.dialect.file.WordTables.SCHEME;

import dev.refrain.dialect.Environment;
import dev.refrain.dialect.Meaning;
import dev.refrain.syntax.Node;
import dev.refrain.term.Symbol;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;

/** What the macros that a file sees may do, judged by the words of their definitions. */
final class MacroTraits {
  /**
   * What is known of one macro.
   *
   * @param captures the names that its expansion may take from the place of use
   */
  private record Traits(Set<String> captures, boolean defines) {
    static final Traits NONE = new Traits(Set.of(), false);
  }

  private final Environment environment;
  private final Map<Symbol, Traits> known = new ConcurrentHashMap<>();

  MacroTraits(Environment environment) {
    this.environment = environment;
  }

  static boolean isDefinition(Node form) {
    return SchemeDefiners.definesSyntax(form.head()) && form.size() > 2;
  }

  static boolean isHygienic(Node form) {
    if (!form.head().startsWith("define-syntax") || form.head().equals("define-syntax-rule")) {
      return form.head().equals("define-syntax-rule");
    }
    Set<String> words = SchemeAtoms.in(form.from(2));
    return form.child(form.size() - 1).head().equals("syntax-rules")
        || (words.contains("syntax-case")
            && words.stream().noneMatch(word -> word.startsWith("datum->syntax")));
  }

  boolean mayDefine(String head) {
    return SchemeAtoms.soundsDefining(head) || traits(head).defines;
  }

  Set<String> capturedBy(String word) {
    return traits(word).captures;
  }

  private Traits traits(String word) {
    Meaning meaning = SchemeAtoms.isName(word) ? environment.meaning(word) : null;
    return meaning != null && mayBeMacro(meaning)
        ? known.computeIfAbsent(meaning.symbol(), this::read)
        : Traits.NONE;
  }

  private static boolean mayBeMacro(Meaning meaning) {
    return meaning instanceof Meaning.Macro || meaning instanceof Meaning.Unknown;
  }

  private Traits read(Symbol macro) {
    Set<String> captures = new HashSet<>();
    for (Node form : involved(macro, (it, home) -> SchemeAtoms.in(it.from(2))).keySet()) {
      captures.addAll(isHygienic(form) ? Set.of() : SchemeAtoms.quotedIn(form));
    }
    boolean defines =
        involved(macro, MacroTraits::leading).entrySet().stream()
            .anyMatch(
                it ->
                    written(it.getKey(), it.getValue()).stream()
                        .anyMatch(word -> isDefiner(word, it.getValue())));
    return new Traits(captures, defines);
  }

  /**
   * A macro's definition, the macros that it uses and the procedures that may build its code, each
   * with its home, as far as some of their words lead.
   */
  private Map<Node, Environment> involved(
      Symbol macro, BiFunction<Node, Environment, Set<String>> words) {
    Map<Node, Environment> forms = new HashMap<>();
    Set<Symbol> found = new HashSet<>(Set.of(macro));
    for (Queue<Symbol> unread = new ArrayDeque<>(found); !unread.isEmpty(); ) {
      Symbol symbol = unread.remove();
      Environment home = environment.home(symbol);
      for (Node form : definitions(symbol, symbol.equals(macro))) {
        forms.put(form, home);
        Set<String> called = isHygienic(form) ? new HashSet<>() : SchemeAtoms.unquotedIn(form);
        // What reports an error builds no code, and may lead into all of a library.
        called.removeIf(word -> word.endsWith("error"));
        for (String word : words.apply(form, home)) {
          Meaning used = SchemeAtoms.isName(word) ? home.meaning(word) : null;
          if (used != null
              && (mayBeMacro(used) || (called.contains(word) && used instanceof Meaning.Value))
              && found.add(used.symbol())) {
            unread.add(used.symbol());
          }
        }
      }
    }
    return forms;
  }

  /** The words of a definition that may decide what its expansions start with. */
  private static Set<String> leading(Node form, Environment home) {
    Node last = form.child(form.size() - 1);
    List<Node> templates =
        form.head().equals("define-syntax-rule")
            ? List.of(last)
            : last.head().equals("syntax-rules")
                ? last.from(1).stream()
                    .filter(rule -> rule.size() == 2)
                    .map(rule -> rule.child(1))
                    .toList()
                : null;
    return templates == null
        ? SchemeAtoms.in(form.from(2))
        : SchemeAtoms.in(templates.stream().filter(it -> !isExpression(it, home)).toList());
  }

  /** Those of them that may be in an expansion. A procedure's own definitions are not. */
  private static Set<String> written(Node form, Environment home) {
    if (isDefinition(form) && isHygienic(form)) {
      return leading(form, home);
    }
    Set<String> words = SchemeAtoms.quotedIn(form);
    form.all(it -> SCHEME.has("templates", it.isList() ? it.head() : it.text()))
        .forEach(it -> words.addAll(SchemeAtoms.in(it.children())));
    return words;
  }

  private static boolean isDefiner(String word, Environment home) {
    return SchemeAtoms.soundsDefining(word)
        && (word.startsWith("define") || !(home.meaning(word) instanceof Meaning.Presumed));
  }

  private static boolean isExpression(Node template, Environment home) {
    return SchemeAtoms.isName(template.head())
        && home.meaning(template.head()) instanceof Meaning.Keyword keyword
        && SCHEME.has("expressions", keyword.row());
  }

  /** One under a {@code cond-expand} counts too. */
  private List<Node> definitions(Symbol symbol, boolean macrosOnly) {
    List<Node> found = new ArrayList<>();
    for (Node form : environment.definitions(symbol)) {
      if (isDefinition(form) || SchemeDefiners.isDefine(form)) {
        found.addAll(macrosOnly && !isDefinition(form) ? List.of() : List.of(form));
      } else {
        form.forEach(inner -> found.addAll(isDefinition(inner) ? List.of(inner) : List.of()));
      }
    }
    return found;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof MacroTraits that && environment.equals(that.environment);
  }

  @Override
  public int hashCode() {
    return environment.hashCode();
  }
}
