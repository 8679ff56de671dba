package dev.refrain.dialect;

import dev.refrain.project.FormKind;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Files that see each other's definitions.
 *
 * @param library the project's library file, if they all see that too
 * @param provided what the names are that they take from the project's other files
 */
public record Namespace(
    List<Source> sources, @Nullable Path library, Map<String, FormKind> provided) {
  /** The forms to read these files with. What the project declares wins. */
  public Map<String, FormKind> forms(Map<String, FormKind> declared) {
    Map<String, FormKind> forms = new HashMap<>(provided);
    forms.putAll(declared);
    return forms;
  }
}
