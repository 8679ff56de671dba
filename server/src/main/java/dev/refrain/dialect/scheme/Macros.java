package dev.refrain.dialect.scheme;

import dev.refrain.dialect.Environment;
import dev.refrain.dialect.Meaning;
import dev.refrain.syntax.Node;
import dev.refrain.term.Symbol;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** What the macros that a file sees may do, judged by the words of their definitions. */
final class Macros {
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

  Macros(Environment environment) {
    this.environment = environment;
  }

  static boolean isDefinition(Node form) {
    return Definers.definesSyntax(form.head()) && form.size() > 2;
  }

  static boolean isHygienic(Node form) {
    if (!form.head().startsWith("define-syntax") || form.head().equals("define-syntax-rule")) {
      return form.head().equals("define-syntax-rule");
    }
    Set<String> words = Atoms.in(form.from(2));
    return form.child(form.size() - 1).head().equals("syntax-rules")
        || (words.contains("syntax-case")
            && words.stream().noneMatch(word -> word.startsWith("datum->syntax")));
  }

  boolean mayDefine(String head) {
    return Atoms.soundsDefining(head) || traits(head).defines;
  }

  Set<String> capturedBy(String word) {
    return traits(word).captures;
  }

  private Traits traits(String word) {
    Meaning meaning = Atoms.isName(word) ? environment.meaning(word) : null;
    return meaning != null && mayBeMacro(meaning)
        ? known.computeIfAbsent(meaning.symbol(), this::read)
        : Traits.NONE;
  }

  private static boolean mayBeMacro(Meaning meaning) {
    return meaning instanceof Meaning.Macro || meaning instanceof Meaning.Unknown;
  }

  /**
   * Reads a macro's definition, the macros that it uses, and the procedures that build its code.
   */
  private Traits read(Symbol macro) {
    Set<String> captures = new HashSet<>();
    boolean defines = false;
    Set<Symbol> found = new HashSet<>(Set.of(macro));
    for (Queue<Symbol> unread = new ArrayDeque<>(found); !unread.isEmpty(); ) {
      Symbol symbol = unread.remove();
      Environment home = environment.home(symbol);
      for (Node form : definitions(symbol, symbol.equals(macro))) {
        boolean hygienic = isHygienic(form);
        if (!hygienic) {
          captures.addAll(Atoms.quotedIn(form));
        }
        for (String word : Atoms.in(form.from(2))) {
          defines |= Atoms.soundsDefining(word);
          Meaning used = Atoms.isName(word) ? home.meaning(word) : null;
          if (used != null
              && (mayBeMacro(used) || (!hygienic && used instanceof Meaning.Value))
              && found.add(used.symbol())) {
            unread.add(used.symbol());
          }
        }
      }
    }
    return new Traits(captures, defines);
  }

  /** One under a {@code cond-expand} counts too. */
  private List<Node> definitions(Symbol symbol, boolean macrosOnly) {
    List<Node> found = new ArrayList<>();
    for (Node form : environment.definitions(symbol)) {
      if (isDefinition(form) || Definers.isDefine(form)) {
        found.addAll(macrosOnly && !isDefinition(form) ? List.of() : List.of(form));
      } else {
        form.forEach(inner -> found.addAll(isDefinition(inner) ? List.of(inner) : List.of()));
      }
    }
    return found;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Macros that && environment.equals(that.environment);
  }

  @Override
  public int hashCode() {
    return environment.hashCode();
  }
}
