package dev.refrain.language;

import dev.refrain.language.rfn.Rfn;
import dev.refrain.language.scheme.Scheme;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The languages there are. */
public final class Languages {
  public static final List<Language> ALL = List.of(Rfn.LANGUAGE, Scheme.LANGUAGE);

  private Languages() {}

  /** The language of a file, by its ending in any case. */
  public static @Nullable Language of(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    for (Language language : ALL) {
      if (language.extensions().stream().anyMatch(name::endsWith)) {
        return language;
      }
    }
    return null;
  }
}
