package dev.refrain.dialect.scheme;

import dev.refrain.dialect.Item;
import dev.refrain.dialect.Lowering;
import dev.refrain.project.FormKind;
import dev.refrain.syntax.Node;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What one form needs to know of the others.
 *
 * @param meanings the globals that are defined or imported, and are surely no special forms
 * @param foreign macros, and names whose meaning changes or is in doubt
 * @param expanded the macros, and the procedures that some Scheme makes macros of
 * @param sealed the top-level forms to leave alone
 */
record SchemeEnvironment(
    Map<String, Meaning> meanings,
    Set<String> foreign,
    Set<String> expanded,
    Macros macros,
    Set<Node> sealed,
    Map<String, FormKind> forms)
    implements Lowering {

  @Override
  public Item lower(Node form) {
    return TopLevel.lower(form, this);
  }

  @Override
  public Lowering declaring(Set<String> functions) {
    Map<String, Meaning> more = new HashMap<>(meanings);
    functions.forEach(name -> more.putIfAbsent(name, Meaning.PROCEDURE));
    return new SchemeEnvironment(more, foreign, expanded, macros, sealed, forms);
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
    return Standard.isSyntax(name)
        || forms.getOrDefault(name, FormKind.PROCEDURE) != FormKind.PROCEDURE;
  }

  @Override
  public boolean isReserved(String name) {
    return Standard.has(name) || Extensions.has(name) || forms.containsKey(name);
  }

  @Override
  public boolean isExpanded(String name) {
    return expanded.contains(name);
  }

  @Override
  public Set<String> namesHiddenIn(String macro) {
    return macros.capturedBy(macro);
  }

  @Override
  public boolean isPure() {
    return false;
  }

  boolean mayDefine(String head) {
    return macros.mayDefine(head);
  }

  /** Whether a name is syntax, with the meaning that the standard gives it. */
  boolean isStandardSyntax(String name) {
    return Standard.isSyntax(name) && !foreign.contains(name) && !forms.containsKey(name);
  }
}
