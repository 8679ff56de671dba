package dev.refrain.dialect;

import dev.refrain.syntax.Node;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What some files that load together define and assign.
 *
 * @param forms for each defined name, the forms that define it
 */
public record Declarations(Facts facts, Map<String, List<Node>> forms) {
  /**
   * All but the syntax, which most edits leave equal.
   *
   * @param variables the variables, where their names are apart from those of functions
   * @param assigned the globals that are surely assigned
   * @param perhapsAssigned those that may be, if they are variables of the project
   * @param handedTo for a name, the heads from elsewhere that are given it and may be macros
   */
  public record Facts(
      Map<String, Declared> names,
      Map<String, Declared> variables,
      Set<String> assigned,
      Set<String> perhapsAssigned,
      Map<String, Set<String>> handedTo) {
    public Facts(
        Map<String, Declared> names,
        Set<String> assigned,
        Set<String> perhapsAssigned,
        Map<String, Set<String>> handedTo) {
      this(names, Map.of(), assigned, perhapsAssigned, handedTo);
    }
  }
}
