package dev.refrain.program.graph;

import dev.refrain.dialect.Forwarding;
import dev.refrain.dialect.Import;
import dev.refrain.dialect.Outline;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The modules that pass others on whole. To import one of them is to import those too. */
final class Forwards {
  private final Map<String, List<Import>> byModule = new HashMap<>();

  Forwards(Collection<Outline> outlines) {
    Set<String> forwarders = new HashSet<>(Set.of(Forwarding.DIRECTLY));
    outlines.forEach(outline -> forwarders.addAll(outline.forwarding().macros()));
    for (Outline outline : outlines) {
      String module = outline.module();
      for (String head : outline.forwarding().byHead().keySet().stream().sorted().toList()) {
        if (module != null && forwarders.contains(head)) {
          byModule
              .computeIfAbsent(module, unseen -> new ArrayList<>())
              .addAll(outline.forwarding().byHead().get(head));
        }
      }
    }
  }

  /** The imports with which a module takes in what it passes on. */
  List<Import> madeBy(@Nullable String module) {
    return byModule.getOrDefault(module, List.of());
  }

  /** What a module passes on, directly or through others. */
  private List<Import> of(String module) {
    List<Import> reached = new ArrayList<>(byModule.getOrDefault(module, List.of()));
    for (int i = 0; i < reached.size(); i++) {
      byModule.getOrDefault(reached.get(i).module(), List.of()).stream()
          .filter(it -> !reached.contains(it))
          .forEach(reached::add);
    }
    return reached;
  }

  /** An import, and under the same filters those of all that its module passes on. */
  List<Import> expand(Import used) {
    List<Import> all = new ArrayList<>(List.of(used));
    // A name that is picked out need be in only one of them.
    boolean picks = used.filters().stream().anyMatch(Import.Only.class::isInstance);
    of(used.module())
        .forEach(it -> all.add(new Import(it.module(), used.filters(), it.isNative() || picks)));
    return all;
  }

  /** The modules that pass one on. */
  List<String> through(String module) {
    return byModule.keySet().stream()
        .filter(other -> of(other).stream().anyMatch(it -> it.module().equals(module)))
        .sorted()
        .toList();
  }
}
