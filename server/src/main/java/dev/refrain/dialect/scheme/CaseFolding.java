package dev.refrain.dialect.scheme;

import dev.refrain.dialect.forms.Statements;
import dev.refrain.syntax.Form;
import dev.refrain.syntax.Node;
import dev.refrain.syntax.PlacedForm;
import dev.refrain.syntax.SyntaxTree;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * Reviews a file whose reader may ignore case. Its capitals would mean something else in a file
 * that does not. If there can be no such file, a name with capitals is harmless as long as it is
 * spelled alike all through the file, is not defined for other files, and is not a standard name.
 */
final class CaseFolding {
  private CaseFolding() {}

  static void review(
      SyntaxTree file, boolean allFilesFold, Map<Form, String> forms, Set<String> names) {
    Map<String, Set<String>> spellings = new HashMap<>();
    for (String atom : SchemeAtoms.in(file.data())) {
      if (SchemeAtoms.isName(atom)) {
        spellings.computeIfAbsent(fold(atom), key -> new HashSet<>()).add(atom);
      }
    }
    Set<String> unsafe = new HashSet<>();
    spellings.forEach(
        (folded, written) -> {
          if (written.size() > 1 || !written.contains(folded)) {
            names.add(folded);
            if (!allFilesFold
                || written.size() > 1
                || Standard.has(folded)
                || SchemeAtoms.soundsDefining(folded)) {
              unsafe.addAll(written);
            }
          }
        });
    for (PlacedForm placed : file.forms()) {
      Node datum = placed.form().datum();
      if (datum != null && (definesCapitals(datum) || hasCapitalsAmong(datum, unsafe))) {
        forms.putIfAbsent(placed.form(), "has a name with capitals, which its reader may ignore");
      }
    }
  }

  private static boolean hasCapitalsAmong(Node form, Set<String> names) {
    return SchemeAtoms.in(List.of(form)).stream()
        .anyMatch(it -> names.contains(it) && hasCapitals(it));
  }

  private static boolean definesCapitals(Node form) {
    return SchemeAtoms.soundsDefining(form.head())
        && form.size() > 1
        && hasCapitals(Statements.definedName(form.child(1)).text());
  }

  private static boolean hasCapitals(String name) {
    return !name.equals(fold(name));
  }

  private static String fold(String name) {
    return name.toLowerCase(Locale.ROOT);
  }
}
