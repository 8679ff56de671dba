package dev.refrain.project;

import dev.refrain.text.Problem;
import java.util.List;
import java.util.Map;

/**
 * What {@code refrain.json} says. A key with a problem has its default.
 *
 * @param library relative to the project's folder, and never outside it
 */
public record Settings(
    String library,
    List<String> exclude,
    Scope scope,
    int maxArity,
    int minSavings,
    Map<String, FormKind> forms,
    List<Problem> problems) {

  public static final String FILE_NAME = "refrain.json";
  public static final int ARITY_LIMIT = 16;
  public static final Settings DEFAULT =
      new Settings("library.rfn", List.of(), Scope.WORKSPACE, 4, 10, Map.of(), List.of());

  /** The files that the editor learns over. */
  public enum Scope {
    WORKSPACE,
    OPEN_FILES
  }

  public Settings {
    exclude = List.copyOf(exclude);
    forms = Map.copyOf(forms);
    problems = List.copyOf(problems);
  }

  /** Never fails: what is wrong with the text is in {@link #problems}. */
  public static Settings parse(String text) {
    return new SettingsReader(text).read();
  }
}
