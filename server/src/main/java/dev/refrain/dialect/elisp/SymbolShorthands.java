package dev.refrain.dialect.elisp;

import dev.refrain.dialect.elisp.forms.Trees;
import dev.refrain.syntax.Node;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The prefixes that a file has Emacs's reader replace, with {@code read-symbol-shorthands}.
 *
 * @param longhands what each prefix stands for, in the order in which they are written
 */
record SymbolShorthands(Map<String, String> longhands) {
  /** How much of a file's end Emacs searches for its local variables. */
  private static final int LOCAL_VARIABLES = 3000;

  private static final Pattern PAIR =
      Pattern.compile("\\(\\s*\"([^\"\\\\]+)\"\\s*\\.\\s*\"([^\"\\\\]*)\"\\s*\\)");
  private static final Pattern BETWEEN_PAIRS = Pattern.compile("[\\s;]*\\([\\s;]*\\)[\\s\\S]*");
  private static final String SETTING = "read-symbol-shorthands:";

  /** Stands for a setting that is not understood, under which any name may be another. */
  private static final SymbolShorthands UNREADABLE = new SymbolShorthands(Map.of("", "?"));

  static SymbolShorthands in(String file) {
    int start = file.indexOf(SETTING, file.length() - LOCAL_VARIABLES);
    if (start < 0) {
      return new SymbolShorthands(Map.of());
    }
    String value = file.substring(start + SETTING.length());
    Map<String, String> longhands = new LinkedHashMap<>();
    PAIR.matcher(value).results().forEach(it -> longhands.putIfAbsent(it.group(1), it.group(2)));
    return BETWEEN_PAIRS.matcher(PAIR.matcher(value).replaceAll("")).matches()
        ? new SymbolShorthands(longhands)
        : UNREADABLE;
  }

  /**
   * All that a word may be read as. Some versions take the first prefix that fits, and some the
   * longest.
   */
  Set<String> readings(String word) {
    List<String> fitting =
        longhands.isEmpty()
            ? List.of()
            : longhands.keySet().stream().filter(word::startsWith).toList();
    Set<String> readings = new TreeSet<>();
    if (!fitting.isEmpty()) {
      for (String prefix :
          List.of(
              fitting.get(0), Collections.max(fitting, Comparator.comparingInt(String::length)))) {
        readings.add(longhands.get(prefix) + word.substring(prefix.length()));
      }
    }
    // A name such as /= is left as it is.
    if (fitting.isEmpty() || word.chars().noneMatch(Character::isLetterOrDigit)) {
      readings.add(word);
    }
    return readings;
  }

  boolean changes(String word) {
    return !longhands.isEmpty() && !readings(word).equals(Set.of(word));
  }

  /** The name that a word is read as, if all versions agree; else the word. */
  String longhand(String word) {
    return changes(word) && readings(word).size() == 1 ? readings(word).iterator().next() : word;
  }

  /**
   * Whether a form has a shorthand anywhere but as the head of a list in code. Only there are they
   * followed, and only if they stand for no form that a file's declarations are read from.
   */
  boolean obscure(Node form) {
    if (longhands.isEmpty()) {
      return false;
    }
    Set<Node> followed = new HashSet<>();
    Set<Node> bindings = new HashSet<>();
    Trees.forEachInCode(
        form,
        list -> {
          if (list.size() > 1 && list.head().matches("let\\*?")) {
            bindings.addAll(list.child(1).children());
          }
          if (!list.head().isEmpty()
              && !list.equals(form)
              && !bindings.contains(list)
              && isFollowed(list.head())) {
            followed.add(list.child(0));
          }
        });
    return form.any(it -> ElispAtoms.isName(it) && changes(it.text()) && !followed.contains(it));
  }

  private boolean isFollowed(String head) {
    String longhand = longhand(head);
    return !longhand.equals(head)
        && Stream.of(head, longhand)
            .noneMatch(it -> ElispDefiners.soundsDefining(it) || it.equals("require"));
  }
}
