package dev.refrain.dialect;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * How a module passes on all that other modules export.
 *
 * @param macros those that the file defines and that import and pass on the modules that they are
 *     given
 * @param byHead the modules that each top-level head is given; under {@link #DIRECTLY}, for certain
 */
public record Forwarding(Set<String> macros, Map<String, List<Import>> byHead) {
  public static final String DIRECTLY = "";
  public static final Forwarding NONE = new Forwarding(Set.of(), Map.of());
}
