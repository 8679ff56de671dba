package dev.refrain.program;

import dev.refrain.dialect.Dialect;
import dev.refrain.dialect.rfn.Rfn;
import dev.refrain.dialect.scheme.Scheme;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The languages there are. */
public final class Dialects {
  public static final List<Dialect> ALL = List.of(Rfn.LANGUAGE, Scheme.LANGUAGE);

  private Dialects() {}

  /** The language of a file, by its ending in any case. */
  public static @Nullable Dialect of(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    for (Dialect language : ALL) {
      if (language.extensions().stream().anyMatch(name::endsWith)) {
        return language;
      }
    }
    return null;
  }
}
