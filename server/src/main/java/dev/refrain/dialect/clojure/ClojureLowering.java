package dev.refrain.dialect.clojure;

import dev.refrain.dialect.Environment;
import dev.refrain.dialect.Item;
import dev.refrain.dialect.Lowering;
import dev.refrain.dialect.Meaning;
import dev.refrain.dialect.Obstacle;
import dev.refrain.dialect.Shape;
import dev.refrain.dialect.clojure.forms.ClojureTable;
import dev.refrain.dialect.clojure.forms.Macros;
import dev.refrain.dialect.clojure.forms.TopLevel;
import dev.refrain.dialect.clojure.source.FileFacts;
import dev.refrain.dialect.clojure.source.Libraries;
import dev.refrain.dialect.clojure.source.Namespace;
import dev.refrain.dialect.clojure.source.Words;
import dev.refrain.syntax.Node;
import dev.refrain.syntax.SyntaxTree;
import dev.refrain.term.Effect;
import dev.refrain.term.Guess;
import dev.refrain.term.Symbol;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Lowers the forms of one Clojure file.
 *
 * @param math how the file sets {@code *unchecked-math*}; empty if it does not
 * @param declared the new functions, which the graph does not know yet
 * @param sealed the top-level forms that are outside its first namespace
 */
record ClojureLowering(
    Environment environment,
    Namespace namespace,
    FileFacts file,
    String math,
    Set<String> declared,
    Set<Node> sealed)
    implements Lowering, Environment {
  private static final String UNCHECKED = "*unchecked-math*";

  static ClojureLowering of(SyntaxTree file, Environment environment) {
    Set<Node> sealed = new HashSet<>(file.data());
    // The core defines the very forms that new code would use.
    if (!Libraries.CORE.equals(Libraries.canonical(String.valueOf(Namespace.of(file).name())))) {
      Namespace.forms(file).forEach(sealed::remove);
    }
    return new ClojureLowering(
        environment, Namespace.of(file), FileFacts.in(file), math(file), Set.of(), sealed);
  }

  /** A setting at the very end only restores the default. */
  private static String math(SyntaxTree file) {
    List<Node> members = file.text().contains(UNCHECKED) ? Words.members(file.data()) : List.of();
    String math = "";
    boolean code = false;
    for (int i = 0; i < members.size() - 1; i++) {
      Node member = members.get(i);
      if (member.head().equals("set!") && member.size() == 3 && member.child(1).isAtom(UNCHECKED)) {
        math = code ? TopLevel.VARYING_MATH : member.child(2).flat();
      } else {
        code |= !Set.of("ns", "set!", "declare", "import", "require").contains(member.head());
      }
    }
    return math;
  }

  @Override
  public Meaning meaning(String name, Symbol.Namespace space) {
    String imported = namespace.javaScript().absolute(name);
    if (imported != null) {
      return new Meaning.Value(
          new Symbol("the host", Symbol.Namespace.VALUE, imported),
          namespace.javaScript().naming(name),
          Effect.WRITES);
    }
    Meaning meaning = environment.meaning(name);
    Symbol symbol = meaning.symbol();
    if (!symbol.isHomeless() || !(meaning instanceof Meaning.Unknown)) {
      String like = file.build().lintAs().get(symbol.home() + "/" + symbol.name());
      boolean known =
          like != null
              && (like.startsWith(Libraries.CORE + "/") || like.startsWith(Libraries.TEST + "/"))
              && ClojureTable.TABLE.canRead(Words.unqualified(like));
      boolean open = meaning instanceof Meaning.Macro || meaning instanceof Meaning.Unknown;
      return like != null && known && open
          ? new Meaning.Keyword(
              symbol,
              Words.unqualified(like),
              Guess.like(name, Words.unqualified(like), ":lint-as"))
          : meaning;
    }
    if (declared.contains(Words.unqualified(name))) {
      return new Meaning.Value(
          Symbol.topLevel(Words.unqualified(name)), Effect.VALUE, Effect.WRITES);
    }
    String host = namespace.absolute(name);
    return host == null || name.startsWith(".")
        ? meaning
        : new Meaning.Value(
            new Symbol("the host", Symbol.Namespace.VALUE, host),
            namespace.isMember(name) ? Effect.READS : Effect.VALUE,
            Effect.WRITES);
  }

  @Override
  public List<Node> definitions(Symbol symbol) {
    return environment.definitions(symbol);
  }

  @Override
  public Environment home(Symbol symbol) {
    return environment.home(symbol);
  }

  @Override
  public boolean keepsLiterals(String name) {
    return environment.keepsLiterals(name);
  }

  @Override
  public Item lower(Node form) {
    return sealed.contains(form)
        ? new Item(
            Shape.sealed(form)
                .blockedBy(
                    new Obstacle(
                        form.head(),
                        "is outside the first namespace of its file, or in the core itself")),
            List.of(),
            List.of())
        : new TopLevel(this, namespace, file, math, declared).lower(form);
  }

  @Override
  public Lowering declaring(Set<String> functions) {
    return new ClojureLowering(environment, namespace, file, math, functions, sealed);
  }

  @Override
  public @Nullable String absolute(String word) {
    return namespace.isPartial(word) ? word + " in " + namespace.name() : namespace.absolute(word);
  }

  @Override
  public boolean isKeyword(String name) {
    return Words.isName(name) && meaning(name) instanceof Meaning.Keyword;
  }

  @Override
  public boolean isReserved(String name) {
    return name.indexOf('.') >= 0
        || name.indexOf('/') >= 0
        || Words.isArgument(name)
        || Libraries.has(Libraries.CORE, name)
        || Libraries.has(Libraries.SPECIAL, name)
        || namespace.className(name) != null
        || !(meaning(name) instanceof Meaning.Unknown unknown && unknown.symbol().isHomeless());
  }

  @Override
  public Set<String> namesHiddenIn(String macro) {
    return Macros.captured(macro, environment);
  }

  @Override
  public Set<String> keywords() {
    return ClojureTable.TABLE.keywords().stream()
        .filter(this::isKeyword)
        .collect(Collectors.toSet());
  }

  /** As cljfmt has it, a name that starts with def or with- takes a body. */
  @Override
  public int leadingOperands(String head, boolean firstOperandIsAtom) {
    String name = Words.unqualified(head);
    boolean takesBody =
        name.startsWith("with-")
            || (name.startsWith("def") && !name.matches("def(ault|late|er).*"));
    return TopLevel.leadingOperands(head, this, firstOperandIsAtom, takesBody ? 1 : LIKE_A_CALL);
  }
}
