package dev.refrain.benchmarks.judge;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The code that names stand for, each worked out when it is first asked for. */
final class Definitions {
  private final Map<String, Supplier<Code>> pending = new HashMap<>();
  private final Map<String, Code> known = new HashMap<>();
  private final Set<String> asked = new HashSet<>();

  void put(String name, Supplier<Code> code) {
    if (pending.put(name, code) != null) {
      throw new Rejected(name + " is defined twice");
    }
  }

  @Nullable Code get(String name) {
    Supplier<Code> code = pending.get(name);
    if (code != null && !known.containsKey(name)) {
      if (!asked.add(name)) {
        throw new Rejected(name + " calls itself, so it cannot be inlined");
      }
      known.put(name, code.get());
    }
    return known.get(name);
  }
}
