package dev.refrain.dialect.file;

import java.util.Locale;

/** A table at the end of a {@code .dialect} file, under a heading such as {@code [names]}. */
public enum Section {
  /** Rows of the table of forms, for what no shape can say. */
  FORMS,
  /** The customs of naming. */
  NAMES,
  /** Lines of a {@code .rewrites} file. */
  EQUATIONS,
  /** What primitives compute. */
  MEANINGS,
  /** Lists of words for a plug-in, each after its name. */
  WORDS;

  String heading() {
    return "[" + name().toLowerCase(Locale.ROOT) + "]";
  }
}
