package dev.refrain.project;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Which files are sources, and in which language.
 *
 * @param idOfEnding the id of a language for each ending, which is in lower case and has its dot
 * @param claimed the endings that the project's own {@code .dialect} files name, which no setting
 *     can give to another language
 */
public record Languages(Map<String, String> idOfEnding, Set<String> claimed) {
  private static final Pattern ENDING = Pattern.compile("(\\.[^./\\\\*\\s]++)++");

  public Languages {
    idOfEnding = Collections.unmodifiableMap(new LinkedHashMap<>(idOfEnding));
  }

  /** The id of a file's language. */
  public @Nullable String of(Path file) {
    String ending = endingOf(file);
    return ending == null ? null : idOfEnding.get(ending);
  }

  /** The longest of these endings that a file's name has, in any case. */
  public @Nullable String endingOf(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    for (int dot = name.indexOf('.'); dot >= 0; dot = name.indexOf('.', dot + 1)) {
      if (idOfEnding.containsKey(name.substring(dot))) {
        return name.substring(dot);
      }
    }
    return null;
  }

  /** Why source files cannot have an ending; null if they can. */
  public static @Nullable String faultOf(String written) {
    String ending = written.toLowerCase(Locale.ROOT);
    if (!ENDING.matcher(ending).matches()) {
      return "a file ending starts with its dot, as \".dsl\" does";
    }
    boolean ours =
        ending.endsWith(Project.RULES_ENDING)
            || ending.endsWith(Project.DIALECT_ENDING)
            || Settings.FILE_NAME.endsWith(ending);
    return ours ? "'" + written + "' is not an ending that source files can have" : null;
  }

  public List<String> ids() {
    return idOfEnding.values().stream().distinct().toList();
  }

  public Set<String> endings() {
    return idOfEnding.keySet();
  }

  Languages with(Map<String, String> more) {
    Map<String, String> all = new LinkedHashMap<>(idOfEnding);
    more.forEach(
        (ending, id) -> all.compute(ending, (same, old) -> claimed.contains(ending) ? old : id));
    return new Languages(all, claimed);
  }

  Languages only(Collection<String> ids) {
    Map<String, String> kept = new LinkedHashMap<>(idOfEnding);
    kept.values().retainAll(ids);
    return new Languages(kept, claimed);
  }
}
