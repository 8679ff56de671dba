package dev.refrain.rewrite.print;

import dev.refrain.code.Code;
import dev.refrain.code.Token;
import dev.refrain.code.Variable;
import dev.refrain.program.Occurrences;
import dev.refrain.program.Refusal;
import dev.refrain.term.Op;
import dev.refrain.term.Role;
import dev.refrain.term.Symbol.Namespace;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Some code with the names that it is written with. Each variable keeps its own unless that would
 * capture another name, and each keyword that is new must have its standard meaning.
 */
public final class Spelling {
  /** Past this many reserved names in a row, the dialect reserves them all. */
  private static final int MAX_RESERVED = 1_000;

  private final Page page;
  private final Code code;
  private final String sigil;

  /** The variables whose names cannot change, each with the reason. */
  private final Map<Variable, String> pinned = new HashMap<>();

  private final Set<String> bound = new HashSet<>();

  /** The local functions, where functions have names of their own. */
  private final Set<Variable> functions = new HashSet<>();

  /** The names that the code's macros may use without showing them. */
  private final Set<String> hidden = new TreeSet<>();

  private final Set<String> standard = new TreeSet<>();
  private final Set<String> taken = new HashSet<>();
  private final Map<Variable, Variable> renamed = new HashMap<>();

  /** For each name, the variables in scope that were written with it, innermost first. */
  private final Map<String, Deque<Variable>> scope = new HashMap<>();

  private final Map<String, Integer> lastSuffix = new HashMap<>();

  private Spelling(Page page, Code code, boolean keepOuterNames) {
    this.page = page;
    this.code = code;
    sigil = page.dialect().sigil();
    survey(code, keepOuterNames);
    standard.forEach(page::requireStandard);
    if (!bound.isEmpty()) {
      code.allTokens().forEach(token -> taken.add(withoutSigil(token.text())));
      taken.addAll(hidden);
      addPrefixes();
      visit(code, code.span().isEmpty());
    }
  }

  /**
   * Spells code in which any variable may be renamed.
   *
   * @throws Refusal if some name cannot be given its meaning
   */
  public static Spelling of(Page page, Code code) {
    return new Spelling(page, code, false);
  }

  /**
   * Like {@link #of}, but the variables that are bound outside any replacement keep their names.
   */
  public static Spelling keepingOuterNames(Page page, Code code) {
    return new Spelling(page, code, true);
  }

  /** Refuses if a macro may see a local that its use does not mention. */
  public Spelling requireHygiene() {
    hidden.stream().filter(bound::contains).findFirst().ifPresent(Spelling::refuseHidden);
    return this;
  }

  private static void refuseHidden(String name) {
    throw new Refusal("a macro that is not hygienic may use the local '" + name + "'");
  }

  public String nameOf(Variable variable) {
    return renamed.getOrDefault(variable, variable).name();
  }

  /** The tokens of all the code. */
  public List<Token> tokens() {
    return tokens(code);
  }

  /** The tokens of a part of the code. */
  public List<Token> tokens(Code part) {
    List<Token> tokens = (sigil.isEmpty() ? part : part.withTokens(this::withSigil)).allTokens();
    if (!renamed.isEmpty()) {
      tokens.replaceAll(
          token ->
              token instanceof Token.Name name
                  ? new Token.Name(
                      renamed.getOrDefault(name.variable(), name.variable()), name.span())
                  : token);
    }
    return tokens;
  }

  private List<Token> withSigil(Code part) {
    Variable used = part.variable();
    return used == null
        ? part.tokens()
        : List.of(new Token.Name(new Variable(sigil + nameOf(used)), part.span()));
  }

  private void survey(Code part, boolean keepNames) {
    for (Variable binder : part.binders()) {
      bound.add(binder.name());
      if (part.op().role() == Role.LOCAL_FUNCTIONS) {
        functions.add(binder);
      }
      if (part.op().keys().contains(binder.name())) {
        pinned.put(binder, " that cannot be renamed, as its name is also a key");
      } else if (keepNames) {
        pinned.putIfAbsent(binder, "");
      }
    }
    boolean opaque = Occurrences.isOpaque(part.op());
    for (Token token : part.tokens()) {
      if (token instanceof Token.Word word && word.kind() == Token.Word.Kind.STANDARD) {
        standard.add(word.text());
      } else if (token instanceof Token.Word word && word.kind() == Token.Word.Kind.MISSING) {
        throw new Refusal(word.text());
      } else if (token instanceof Token.Word && (opaque || page.dialect().hidesNamesInWords())) {
        hidden.addAll(page.lowering().namesHiddenIn(token.text()));
      }
    }
    for (Code child : part.children()) {
      Variable mentioned = opaque ? child.variable() : null;
      if (mentioned != null) {
        pinned.put(mentioned, " that cannot be renamed, as an opaque form mentions it");
      }
      survey(child, keepNames && !part.isReplacement());
    }
  }

  private String withoutSigil(String word) {
    return word.startsWith(sigil) ? word.substring(sigil.length()) : word;
  }

  /** Gives the variables that a refactoring has named the prefix that the language asks for. */
  private void addPrefixes() {
    String prefix = page.builder().localPrefix();
    if (!prefix.isEmpty()) {
      code.forEach(
          part ->
              part.binders().stream()
                  .filter(it -> part.span().isEmpty() && !it.name().startsWith(prefix))
                  .forEach(it -> rename(it, prefix + it.name(), true)));
    }
  }

  /** A global can be captured only where it has moved to. */
  private void visit(Code part, boolean moved) {
    for (Token token : part.tokens()) {
      if (moved
          && token instanceof Token.Word
          && token.text().startsWith(sigil)
          && scope.containsKey(withoutSigil(token.text()))
          && refers(part, token)) {
        uncover(withoutSigil(token.text()), null, namesFunction(part.op()));
      }
    }
    Variable variable = part.variable();
    if (variable != null && !renamed.containsKey(variable)) {
      uncover(variable.name(), variable, false);
    }
    if (part.span().isEmpty()) {
      tellApart(part.binders());
    }
    for (int i = 0; i < part.children().size(); i++) {
      List<Variable> binders = part.bindersOf(i);
      binders.forEach(binder -> named(binder.name()).push(binder));
      visit(part.child(i), moved || part.isReplacement());
      binders.forEach(binder -> named(binder.name()).pop());
    }
  }

  /** Whether one of an operator's own words means something else where a local has its name. */
  private boolean refers(Code part, Token word) {
    Op op = part.op();
    return op.kind() == Op.Kind.ATOM
        || Occurrences.isOpaque(op)
        || (Occurrences.isQuoted(op)
            ? part.tokens().indexOf(word) == 1 && page.lowering().isKeyword(word.text())
            : page.lowering().isKeyword(word.text()));
  }

  /** Whether the words of an operator are such that no variable can hide them. */
  private boolean namesFunction(Op op) {
    return op.kind() == Op.Kind.ATOM
        ? op.symbol().namespace() != Namespace.VALUE
        : !Occurrences.isOpaque(op) && page.dialect().modules().namespace() != Namespace.VALUE;
  }

  /** New code may bind at once variables of one name that were bound one inside the other. */
  private void tellApart(List<Variable> binders) {
    Map<String, Variable> seen = new HashMap<>();
    for (Variable binder : binders) {
      Variable outer = seen.put(nameOf(binder), binder);
      if (outer != null) {
        rename(pinned.containsKey(outer) ? binder : outer);
      }
    }
  }

  private Deque<Variable> named(String name) {
    return scope.computeIfAbsent(name, unseen -> new ArrayDeque<>());
  }

  /** Renames the binders that stand between a name and what it means: a variable, or a global. */
  private void uncover(String name, @Nullable Variable meant, boolean function) {
    for (Variable binder : named(name)) {
      if (function && !functions.contains(binder)) {
        continue;
      }
      if (binder.equals(meant)) {
        return;
      }
      if (!pinned.containsKey(binder)) {
        rename(binder);
      } else if (meant != null && !pinned.containsKey(meant)) {
        rename(meant);
        return;
      } else {
        throw new Refusal("'" + name + "' would be captured by a local" + pinned.get(binder));
      }
    }
  }

  private void rename(Variable variable) {
    if (hidden.contains(variable.name())) {
      refuseHidden(variable.name());
    }
    // A sign or a dot would make a number of the digits after it.
    rename(
        variable, variable.name() + (page.dialect().isName(variable.name() + 2) ? "" : "_"), false);
  }

  private void rename(Variable variable, String stem, boolean mayBeBare) {
    for (int tries = 0; !renamed.containsKey(variable); tries++) {
      if (tries > taken.size() + MAX_RESERVED) {
        throw new Refusal(
            "'" + variable.name() + "' would be captured, and no name like it is free");
      }
      String name =
          mayBeBare && tries == 0 ? stem : stem + (1 + lastSuffix.merge(stem, 1, Integer::sum));
      if (page.program().global(page.file(), name) == null
          && !page.lowering().isReserved(name)
          && !page.lowering().isSpecial(name)
          && taken.add(name)) {
        renamed.put(variable, new Variable(name));
      }
    }
  }
}
