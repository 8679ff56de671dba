package dev.refrain.dialect.elisp.forms;

import static java.util.Objects.requireNonNull;

import dev.refrain.text.Resources;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The tables of names. A line is a kind, a detail and the names of which that holds.
 *
 * <p>{@code known.tsv} is kept by hand, and explains its own lines. {@code bin/tabulate-emacs}
 * makes {@code emacs.tsv} from the oldest Emacs, and {@code emacs-later.tsv} from what later ones
 * and compat add. Their details are {@code preloaded}, for what needs no {@code require} in any
 * version; {@code library}; {@code quiet}, for a function without side effects; {@code plain}, for
 * a macro whose operands are all expressions; and {@code prefix}, for the first word of many
 * variables.
 */
public final class ElispFacts {
  /** By kind, and then by detail. */
  private static final Map<String, Map<String, Set<String>>> ROWS = new HashMap<>();

  static {
    for (String table : List.of("emacs.tsv", "emacs-later.tsv", "known.tsv")) {
      for (List<String> columns : Resources.rows(ElispFacts.class, table)) {
        ROWS.computeIfAbsent(columns.get(0), kind -> new LinkedHashMap<>())
            .computeIfAbsent(columns.get(1), detail -> new HashSet<>())
            .addAll(List.of(columns.get(2).split(" ", -1)));
      }
    }
  }

  private ElispFacts() {}

  public static boolean has(String kind, String detail, String name) {
    return requireNonNull(requireNonNull(ROWS.get(kind), kind).get(detail), detail).contains(name);
  }

  /** The first detail that a name has in the lines of a kind; null if it has none. */
  public static @Nullable String detail(String kind, String name) {
    for (Map.Entry<String, Set<String>> row : requireNonNull(ROWS.get(kind), kind).entrySet()) {
      if (row.getValue().contains(name)) {
        return row.getKey();
      }
    }
    return null;
  }

  /** The same where details are numbers; 0 if it has none. */
  public static int number(String kind, String name) {
    String detail = detail(kind, name);
    return detail == null ? 0 : Integer.parseInt(detail);
  }
}
