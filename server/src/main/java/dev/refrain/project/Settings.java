package dev.refrain.project;

import dev.refrain.text.Problem;
import dev.refrain.text.Span;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What {@code refrain.json} says. A key with a problem has its default.
 *
 * @param library relative to the project's folder, and never outside it
 * @param maxArity empty if unset, as the default depends on the language
 * @param ownMinSavings empty if unset
 * @param likes for a macro, the known form whose shape it has; it is not in {@code forms}
 * @param languages those to work on, with the project's own endings
 * @param dialects the files that declare languages, each with the place where it is named
 * @param paths the folders of libraries, absolute or relative to the project's folder
 * @param translators the calls whose literal arguments must stay written inside them
 * @param tasteOff the ids of the rules to switch off, each with the place where it is named
 * @param vendored the globs of other people's code; null for the usual folder names
 */
public record Settings(
    String library,
    List<String> exclude,
    Scope scope,
    OptionalInt maxArity,
    OptionalInt ownMinSavings,
    Map<String, FormKind> forms,
    Map<String, String> likes,
    Languages languages,
    Map<String, Span> dialects,
    List<String> paths,
    List<String> translators,
    Map<String, Span> tasteOff,
    @Nullable List<String> vendored,
    List<Problem> problems) {
  public static final String FILE_NAME = "refrain.json";
  public static final int ARITY_LIMIT = 16;
  private static final int DEFAULT_MIN_SAVINGS = 10;

  public static final List<String> TRANSLATORS =
      List.of(
          "_",
          "G_",
          "N_",
          "C_",
          "NC_",
          "NG_",
          "P_",
          "Q_",
          "gettext",
          "ngettext",
          "dgettext",
          "dngettext",
          "dcgettext",
          "dcngettext",
          "pgettext",
          "npgettext");

  /** The files that the editor learns over. */
  public enum Scope {
    WORKSPACE,
    OPEN_FILES
  }

  public Settings {
    exclude = List.copyOf(exclude);
    forms = Map.copyOf(forms);
    likes = Map.copyOf(likes);
    dialects = Collections.unmodifiableMap(new LinkedHashMap<>(dialects));
    paths = List.copyOf(paths);
    translators = List.copyOf(translators);
    tasteOff = Collections.unmodifiableMap(new LinkedHashMap<>(tasteOff));
    vendored = vendored == null ? null : List.copyOf(vendored);
    problems = List.copyOf(problems);
  }

  /** The settings of a project that has no file of them. */
  public static Settings defaults(Languages known) {
    return new Settings(
        "library.rfn",
        List.of(),
        Scope.WORKSPACE,
        OptionalInt.empty(),
        OptionalInt.empty(),
        Map.of(),
        Map.of(),
        known,
        Map.of(),
        List.of(),
        TRANSLATORS,
        Map.of(),
        null,
        List.of());
  }

  /**
   * Never fails: what is wrong with the text is in {@link #problems}.
   *
   * @param isForm whether some language has a form, so that a macro can be like it
   */
  public static Settings parse(String text, Languages known, Predicate<String> isForm) {
    return new SettingsReader(text, known, isForm).read();
  }

  /**
   * Whether a file is of a kind that the project reads: a source, equations, a dialect or settings.
   */
  public boolean reads(Path file) {
    return languages.of(file) != null
        || Project.isRules(file)
        || Project.isDialect(file)
        || file.endsWith(FILE_NAME);
  }

  /** The least saving, in nodes, that is worth a hint or a warning. */
  public int minSavings() {
    return ownMinSavings.orElse(DEFAULT_MIN_SAVINGS);
  }

  public Settings withMaxArity(int most) {
    return new Settings(
        library,
        exclude,
        scope,
        OptionalInt.of(most),
        ownMinSavings,
        forms,
        likes,
        languages,
        dialects,
        paths,
        translators,
        tasteOff,
        vendored,
        problems);
  }
}
