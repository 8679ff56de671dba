package dev.refrain.dialect.scheme;

import dev.refrain.dialect.Environment;
import dev.refrain.dialect.Item;
import dev.refrain.dialect.Lowering;
import dev.refrain.dialect.Meaning;
import dev.refrain.syntax.Node;
import dev.refrain.syntax.SyntaxTree;
import dev.refrain.term.Effect;
import dev.refrain.term.Symbol;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What one form needs to know of the others.
 *
 * @param declared the new functions, which the graph does not know yet
 * @param sealed the top-level forms to leave alone
 */
record SchemeEnvironment(
    Environment environment,
    Implementation implementation,
    Set<String> declared,
    Macros macros,
    Set<Node> sealed)
    implements Lowering {

  static SchemeEnvironment of(SyntaxTree file, Environment environment) {
    Set<Node> sealed = new HashSet<>();
    Set<Node> visible = new HashSet<>(Modules.firstNamespace(file));
    boolean strange =
        Stream.of("define", "lambda")
            .anyMatch(
                it ->
                    !(environment.meaning(it) instanceof Meaning.Keyword keyword
                        && keyword.row().equals(it)));
    for (Node form : file.data()) {
      if (strange || !visible.contains(form)) {
        sealed.add(form);
      }
    }
    return new SchemeEnvironment(
        environment, Implementation.of(file), Set.of(), Macros.of(Modules.members(file)), sealed);
  }

  Meaning meaning(String name) {
    return declared.contains(name) && !(environment.meaning(name) instanceof Meaning.Value)
        ? new Meaning.Value(Symbol.topLevel(name), Effect.VALUE, Effect.WRITES)
        : environment.meaning(name);
  }

  @Override
  public Item lower(Node form) {
    return TopLevel.lower(form, this);
  }

  @Override
  public Lowering declaring(Set<String> functions) {
    return new SchemeEnvironment(environment, implementation, functions, macros, sealed);
  }

  @Override
  public Node host(Node form, int offset) {
    List<Node> members = Modules.members(form);
    // What a begin defines or imports is not there yet for the code above it.
    if (!Modules.isLibrary(form) && members.stream().allMatch(this::isExpression)) {
      return form;
    }
    for (Node member : members) {
      // In an R6RS library, no definition may follow an expression.
      if (offset < member.end() || (isExpression(member) && form.head().equals("library"))) {
        return member;
      }
    }
    return form;
  }

  private boolean isExpression(Node member) {
    return !Modules.isDeclaration(member) && !mayDefine(member.head());
  }

  @Override
  public boolean isKeyword(String name) {
    return Standard.isSyntax(name) || meaning(name) instanceof Meaning.Keyword;
  }

  @Override
  public boolean isReserved(String name) {
    return Standard.has(name)
        || isKeyword(name)
        || StandardLibraries.builtIn(implementation, name) != null
        || (meaning(name) instanceof Meaning.Value value
            && environment.definitions(value.symbol()).isEmpty()
            && !declared.contains(name));
  }

  @Override
  public Set<String> namesHiddenIn(String macro) {
    return macros.capturedBy(macro);
  }

  boolean mayDefine(String head) {
    return macros.mayDefine(head);
  }

  boolean isLazy(String name) {
    return meaning(name) instanceof Meaning.Keyword keyword
        && keyword.row().equals(Meaning.Keyword.LAZY);
  }

  /** Whether a name is syntax, with the meaning that the standard gives it. */
  boolean isStandardSyntax(String name) {
    return Standard.isSyntax(name)
        && meaning(name) instanceof Meaning.Keyword keyword
        && keyword.row().equals(name);
  }
}
