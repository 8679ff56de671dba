package dev.refrain.dialect;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Names that a file takes from a module.
 *
 * @param filters in the order in which they apply
 * @param isNative whether the module, if it cannot be found, is compiled code without macros
 */
public record Import(String module, List<Filter> filters, boolean isNative) {
  /** One step from the names that a module exports to those that arrive. */
  public sealed interface Filter {
    /** What a name was called before this step; null if the step gives no such name. */
    @Nullable String before(String name);
  }

  public record Only(Set<String> names) implements Filter {
    @Override
    public @Nullable String before(String name) {
      return names.contains(name) ? name : null;
    }
  }

  public record Except(Set<String> names) implements Filter {
    @Override
    public @Nullable String before(String name) {
      return names.contains(name) ? null : name;
    }
  }

  public record Prefix(String prefix) implements Filter {
    @Override
    public @Nullable String before(String name) {
      return name.startsWith(prefix) ? name.substring(prefix.length()) : null;
    }
  }

  public record Rename(Map<String, String> oldByNew) implements Filter {
    @Override
    public @Nullable String before(String name) {
      return oldByNew.getOrDefault(name, oldByNew.containsValue(name) ? null : name);
    }
  }

  public static Import of(String module) {
    return new Import(module, List.of(), false);
  }

  public Import then(Filter filter) {
    List<Filter> more = new ArrayList<>(filters);
    more.add(filter);
    return new Import(module, List.copyOf(more), isNative);
  }

  /** What the module would call a name that arrives by this import; null if none can. */
  public @Nullable String original(String name) {
    String original = name;
    for (int i = filters.size() - 1; i >= 0 && original != null; i--) {
      original = filters.get(i).before(original);
    }
    return original;
  }

  /** Whether a name shows that it comes by this import: it is listed, or has the prefix. */
  public boolean pins(String name) {
    return lists(name)
        || (original(name) != null && filters.stream().anyMatch(Prefix.class::isInstance));
  }

  /** Whether the import asks for a name outright, which shows that the module has it. */
  public boolean lists(String name) {
    String step = name;
    for (int i = filters.size() - 1; i >= 0 && step != null; i--) {
      Filter filter = filters.get(i);
      if ((filter instanceof Only only && only.names.contains(step))
          || (filter instanceof Rename rename && rename.oldByNew.containsKey(step))) {
        return original(name) != null;
      }
      step = filter.before(step);
    }
    return false;
  }
}
