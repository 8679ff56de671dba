package dev.refrain.language.scheme;

import dev.refrain.language.FormKind;
import dev.refrain.language.Item;
import dev.refrain.language.Lowering;
import dev.refrain.syntax.Node;
import dev.refrain.term.Effect;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What one form needs to know of the others.
 *
 * @param procedures the globals defined once, as procedures, each with what calling it can do
 * @param variables the other globals that are surely not macros, and procedures that may be
 *     assigned or named while loading before they are defined
 * @param foreign macros, and names whose meaning changes or is in doubt
 * @param macroNames for each macro that is not hygienic, the names that its expansion may hold
 * @param definingMacros the macros that may expand to a definition
 * @param sealed the top-level forms to leave alone
 */
record SchemeEnvironment(
    Map<String, Effect> procedures,
    Set<String> variables,
    Set<String> foreign,
    Map<String, Set<String>> macroNames,
    Set<String> definingMacros,
    Set<Node> sealed,
    Map<String, FormKind> forms)
    implements Lowering {

  @Override
  public Item lower(Node form) {
    return TopLevel.lower(form, this);
  }

  @Override
  public Lowering declaring(Set<String> functions) {
    Map<String, Effect> more = new HashMap<>(procedures);
    functions.forEach(name -> more.putIfAbsent(name, Effect.WRITES));
    return new SchemeEnvironment(
        more, variables, foreign, macroNames, definingMacros, sealed, forms);
  }

  @Override
  public Node host(Node form, int offset) {
    List<Node> members = Modules.members(form);
    for (Node member : Modules.isLibrary(form) ? members : List.<Node>of()) {
      // In an R6RS library, no definition may follow an expression.
      boolean expression = !Modules.isDeclaration(member) && !mayDefine(member.head());
      if (offset < member.end() || (expression && form.head().equals("library"))) {
        return member;
      }
    }
    return form;
  }

  @Override
  public boolean isKeyword(String name) {
    return Standard.isSyntax(name) || forms.containsKey(name);
  }

  @Override
  public boolean isReserved(String name) {
    return Standard.has(name) || forms.containsKey(name);
  }

  @Override
  public Set<String> namesHiddenIn(String macro) {
    return macroNames.getOrDefault(macro, Set.of());
  }

  @Override
  public boolean isPure() {
    return false;
  }

  boolean mayDefine(String head) {
    return Atoms.soundsDefining(head) || definingMacros.contains(head);
  }

  /** Whether a name has the meaning that the standard gives it. */
  boolean isStandard(String name) {
    return Standard.has(name) && !foreign.contains(name) && !forms.containsKey(name);
  }
}
