package dev.refrain.program;

import dev.refrain.dialect.Dialect;
import dev.refrain.dialect.clojure.Clojure;
import dev.refrain.dialect.elisp.EmacsLisp;
import dev.refrain.dialect.rfn.Rfn;
import dev.refrain.dialect.scheme.Scheme;
import dev.refrain.project.Languages;
import dev.refrain.project.Settings;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The languages there are. */
public final class Dialects {
  public static final List<Dialect> ALL =
      List.of(Rfn.LANGUAGE, Scheme.LANGUAGE, Clojure.LANGUAGE, EmacsLisp.LANGUAGE);

  /** The ids and endings, as a project knows them. */
  public static final Languages LANGUAGES = languages();

  /** The settings of a project without a {@code refrain.json}. */
  public static final Settings DEFAULT_SETTINGS = Settings.defaults(LANGUAGES);

  private Dialects() {}

  /** Reads a {@code refrain.json}. */
  public static Settings settings(String text) {
    return Settings.parse(text, LANGUAGES, form -> ALL.stream().anyMatch(it -> it.hasForm(form)));
  }

  /** The language of a file, by its ending in any case. */
  public static @Nullable Dialect of(Path file) {
    return of(file, DEFAULT_SETTINGS);
  }

  /** The language of a project's file; null too if the project has turned that language off. */
  public static @Nullable Dialect of(Path file, Settings settings) {
    return withId(settings.languages().of(file));
  }

  public static @Nullable Dialect withId(@Nullable String id) {
    return ALL.stream().filter(dialect -> dialect.id().equals(id)).findAny().orElse(null);
  }

  private static Languages languages() {
    Map<String, String> ids = new LinkedHashMap<>();
    ALL.forEach(dialect -> dialect.extensions().forEach(ending -> ids.put(ending, dialect.id())));
    return new Languages(ids);
  }
}
